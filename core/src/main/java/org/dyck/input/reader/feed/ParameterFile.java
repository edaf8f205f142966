package org.dyck.input.reader.feed;

import java.util.function.Consumer;
import org.dyck.input.option.Document;
import org.dyck.input.option.Message;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Type;
import org.dyck.input.reader.Fault;
import org.dyck.input.reader.ItemFile;
import org.dyck.input.reader.Lines;
import org.dyck.input.reader.table.TaxaFile;

/** Reads the value of a parameter that the command line takes as a file. */
public final class ParameterFile {
  private ParameterFile() {}

  /** Returns the value, or throws {@link Fault.Fatal}. */
  @SuppressWarnings("unchecked") // Each form is used with the one type that it gives here.
  public static <T> T read(Parameter<T> parameter, ItemFile file, Consumer<Message> notes) {
    return (T)
        file.read(
            in ->
                parameter.type().form() == Type.Form.FILE_OF_NAMES
                    ? TaxaFile.read(file.name(), in, notes)
                    : document(new Lines(file.name(), in, notes, () -> {})));
  }

  private static Document document(Lines lines) {
    lines.maxBytes = Lines.MAX_LENGTH;
    StringBuilder text = new StringBuilder();
    for (String line; (line = lines.next()) != null; ) {
      if (line.indexOf('\uFFFD') >= 0 || line.indexOf(0) >= 0) {
        throw lines.fatal(lines.number(), "some bytes here are not UTF-8; save the file as UTF-8");
      }
      text.append(line).append('\n');
    }
    return new Document(lines.name, text.toString());
  }
}
