package org.dyck.reader;

import java.util.function.Consumer;
import org.dyck.option.Message;
import org.dyck.option.Parameter;
import org.dyck.reader.table.TaxaFile;

/** Reads the value of a parameter that the command line takes as a file. */
public final class ParameterFile {
  private ParameterFile() {}

  /** Returns the value, or throws {@link Fault.Fatal}. */
  @SuppressWarnings("unchecked") // Each form is used with the one type that it gives here.
  public static <T> T read(Parameter<T> parameter, ItemFile file, Consumer<Message> notes) {
    return (T) file.read(in -> TaxaFile.read(file.name(), in, notes));
  }
}
