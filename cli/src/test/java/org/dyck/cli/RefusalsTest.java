package org.dyck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is past a limit, or makes no sense, gets one line. No limit stands in for "never". */
class RefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      count -n 3 --steps U=1..,D=..-1                   | infinitely many.*'U'.*a greatest depth
      count -n 3 --steps U=1..,D=-1 --end any           | infinitely many.*'U'.*a last height
      count -n 3 --steps U=1,D=..-1 --floor none --end any | infinitely many.*'D'.*a floor
      count -n 3 --weight UD=1/h                        | position 4: this is a fraction
      count -n 3 --weight UD=2^h                        | position 6: an exponent
      count -n 3 --weight UD=k+1                        | position 4: found 'k'
      count -n 3 --weight UD                            | position 3: a weight is a pattern
      random -n 3 --weight UD=2                         | only for count, tally and formula
      tally -n 3 --uses x                               | not supported with --family dyck
      formula --digits 0                                | 0 is out of range; allowed: 1 to 1,000
      formula --digits 1001                             | 1001 is out of range; allowed: 1 to 1,000
      tally -n 3 --by peaks --moment 9                  | 9 is out of range; allowed: 1 to 8
      formula --prove a(n)=2*a(n-1)+*3                  | position 15: found '\\*'
      count -n 1000001 --avoid UUU                      | 1000001 is out of range; allowed: 0 to 1,000,000
      unrank 0 -n 50001 --max-depth 5                   | 50001 is out of range; allowed: 0 to 50,000
      unrank 0 -n 1001 --max-depth 5 --peaks 3          | 1001 is out of range; allowed: 0 to 1,000
      unrank 0 -n 2001 --max-depth 5 --family motzkin   | 2001 is out of range; allowed: 0 to 2,000
      unrank 0 -n 2001 --steps U=1,H=0,D=-1             | 2001 is out of range; allowed: 0 to 2,000
      unrank 0 -n 10001 --regex a*                      | 10001 is out of range; allowed: 0 to 10,000
      tally -n 61 --by area,bounce                      | 61 is out of range; allowed: 0 to 60
      tally -n 501 --by peaks                           | 501 is out of range; allowed: 0 to 500
      tally -n 1001 --family motzkin --by peaks         | 1001 is out of range; allowed: 0 to 1,000
      count -n 3 --steps U=101,D=-1                     | from -100 to 100, not '101'
      formula --by pyramid-weight                       | dyck cannot find
      tally -n 3 --grammar ../examples/pyramids.abnf --uses pyramyd | no rule 'pyramyd'; the nearest is 'pyramid'
      """)
  void aRefusalIsOneLineWithItsCause(String command, String says) {
    Run run = Run.of(command);
    assertThat(run.status()).isPositive();
    assertThat(run.out()).isEmpty();
    assertThat(run.err().lines()).singleElement().asString().containsPattern(says);
  }

  @Test
  void aHeightPastTheLongestWalkIsStillReached() {
    assertThat(Run.of("count -n 2002 --steps U=1,H=0 --end 2001").lines()).containsExactly("2002");
    assertThat(Run.of("count -n 2000..2001 --steps U=1,H=0 --end 2001").lines())
        .containsExactly("2000\t0", "2001\t1");
    BigInteger count = new BigInteger(Run.of("count -n 5000 --max-depth 2001").lines().get(0));
    assertThat(Run.of("count -n 5000 --max-depth 2001 --mod 1000003").lines())
        .containsExactly(count.mod(BigInteger.valueOf(1_000_003)).toString());
  }
}
