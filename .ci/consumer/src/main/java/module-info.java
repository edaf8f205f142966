module example {
  requires org.dyck;
}
