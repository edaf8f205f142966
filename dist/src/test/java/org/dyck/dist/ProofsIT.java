package org.dyck.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * PARI/GP runs the proofs that dyck prints, and works out the constants that others have published.
 */
@EnabledOnOs(OS.LINUX)
class ProofsIT {
  private static Installation dyck;

  @BeforeAll
  static void install(@TempDir Path folder) throws Exception {
    dyck = new Installation(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--avoid UUU",
        "--mark UDDU",
        "--family motzkin --mark UHD --moment 2",
        "--steps U=2,D=-3 --stride 5",
        "--steps a=1,b=2,c=-1,d=-2 --floor none",
        "--steps U=1,D=-1 --end any --forbid UDUD",
        "--steps U=1,D=..-1 --forbid DD",
        "--steps D=-1,H=0,U=1..",
        "--steps U=1,D=-1,C=..0 --forbid 'C<1..>'",
        "--grammar 'my programs'/examples/pyramids.abnf --uses pyramid --stride 2",
        "--brackets '()[]' --avoid '[]'",
        "--regex '(a|bb)*c?'",
        "--family motzkin --weight H=2",
        "--by returns --prove '(q^2*x - q + 1)*A^2 + (q - 2)*A + 1 = 0'"
      })
  void pariAcceptsAProofAndRejectsAnAlteredOne(String rule) throws Exception {
    dyck.need("PARI/GP", "command -v gp");
    String script =
        "dyck formula "
            + rule
            + " --format gp >proof; for edit in '' 's/^equation = /&x^99 + /'"
            + " '/^sides = /a x^99 +' '/^N = /a x^99 +'; do sed \"$edit\" proof | gp -q -f; done";
    assertThat(dyck.run(script))
        .isEqualTo(new Installation.Result(0, "proved\nrejected\nrejected\nrejected\n", ""));
  }

  /** PARI/GP solves a large linear system itself, so the proof states no unknowns. */
  @Test
  void pariAcceptsALinearProofAndRejectsAnAlteredOne() throws Exception {
    dyck.need("PARI/GP", "command -v gp");
    String script =
        "dyck formula --regex '[ab]*a[ab]{6}' --format gp >proof;"
            + " for edit in '' 's/^equation = /&x^99 + /' '/^sides = /a x^99 +';"
            + " do sed \"$edit\" proof | gp -q -f; done";
    assertThat(dyck.run(script))
        .isEqualTo(new Installation.Result(0, "proved\nrejected\nrejected\n", ""));
  }

  /** The constants are those of V. Kotesovec in the OEIS. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      A078481 @ --avoid UDUD @ [sqrt(2 - 1/sqrt(2) + sqrt(7*(4*sqrt(2) - 5)/2))/2]
      A191388 @ --family motzkin --forbid '<1..>H|D<0>U' @ [50, 48]/49*2^(5/2)
      A128714 @ --steps U=1,D=-1,L=-1 --forbid 'UL|LU|D$' --stride 2 @ [2*sqrt(5)/9]
      A128730 @ --steps U=1,D=-1,L=-1 --forbid 'UL|LU' --mark UDL --total --stride 2 @ [1/6/sqrt(5)]
      A108449 @ --grammar A108449.abnf --stride 3 @ [sqrt(1738885 + 811683*sqrt(5))/961/sqrt(40)]
      """)
  void aPublishedConstantComesOutToFiftyDigits(String entry, String rule, String timesRootOfPi)
      throws Exception {
    dyck.need("PARI/GP", "command -v gp");
    // The step (2, 1) is written "vw". P is a path, L one that is not empty, and N an arch that is
    // no pyramid.
    String script =
        """
        cat >A108449.abnf <<'.'
        S = *(NV / NU)
        P = *(V / U)
        V = "vw" P "d"
        U = "u" P "d" P "d"
        L = 1*(V / U)
        NV = "vw" (NV / U / (V / U) L) "d"
        NU = "u" ((NU / V / (V / U) L) "d" / P "d" L) "d"
        .
        """
            + "got=$(dyck formula "
            + rule
            + " --digits 52 --json 2>/dev/null | grep -o '\"constant\":\"[^\"]*' | cut -c13- | paste -sd,);"
            + " echo \"default(realprecision, 70); print(normlp([$got] - "
            + timesRootOfPi
            + "/sqrt(Pi)) < 1e-51)\" | sed 's/; /\\n/' | gp -q -f";
    assertThat(dyck.run(script)).as(entry).isEqualTo(new Installation.Result(0, "1\n", ""));
  }
}
