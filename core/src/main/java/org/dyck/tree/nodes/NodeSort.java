package org.dyck.tree.nodes;

import java.util.function.IntBinaryOperator;

/** A stable merge sort of node numbers, which the JDK could sort by a comparator only in boxes. */
final class NodeSort {
  private NodeSort() {}

  /**
   * Sorts the nodes between two offsets. Each gets as its rank the offset of the first that equals
   * it.
   *
   * @param room as long as {@code nodes}, to work in
   */
  public static void rank(
      int[] nodes, int from, int to, IntBinaryOperator order, int[] ranks, int[] room) {
    sort(nodes, from, to, order, room);
    for (int i = from; i < to; i++) {
      boolean twin = i > from && order.applyAsInt(nodes[i - 1], nodes[i]) == 0;
      ranks[nodes[i]] = twin ? ranks[nodes[i - 1]] : i;
    }
  }

  private static void sort(int[] nodes, int from, int to, IntBinaryOperator order, int[] room) {
    for (int width = 1; width < to - from; width *= 2) {
      System.arraycopy(nodes, from, room, from, to - from);
      for (int start = from; start + width < to; start += 2 * width) {
        int middle = start + width;
        int end = Math.min(to, middle + width);
        for (int i = start, left = start, right = middle; left < middle; i++) {
          boolean stays = right == end || order.applyAsInt(room[left], room[right]) <= 0;
          nodes[i] = room[stays ? left++ : right++];
        }
      }
    }
  }
}
