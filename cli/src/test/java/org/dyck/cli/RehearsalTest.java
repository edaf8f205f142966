package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class RehearsalTest {
  @Test
  void theClassesThatTheLauncherAndThePageNameExist() throws Exception {
    for (String file :
        List.of(
            "../dist/src/main/bin/dyck",
            "../web/src/main/java/org/dyck/web/PlatformSubstitution.java")) {
      List<String> names =
          Pattern.compile("org\\.dyck\\.[a-z.]+[A-Z]\\w+")
              .matcher(Files.readString(Path.of(file)))
              .results()
              .map(MatchResult::group)
              .toList();
      assertThat(names).as(file).isNotEmpty().allSatisfy(name -> Class.forName(name));
    }
  }

  @Test
  void everyJobSucceeds() {
    assertThat(Rehearsal.JOBS).allSatisfy(job -> assertThat(Rehearsal.run(job)).isZero());
  }
}
