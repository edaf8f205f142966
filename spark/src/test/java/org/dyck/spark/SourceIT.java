package org.dyck.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dyck.spark.Sessions.dyck;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.catalogue.FamilyRow;
import org.dyck.series.DyckSeries;
import org.dyck.series.Families;
import org.dyck.series.Order;
import org.dyck.tree.Rooting;
import org.dyck.tree.Topology;
import org.dyck.word.DyckWord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import scala.reflect.ClassTag;

/** The data source and the typed sweep, in local mode. */
class SourceIT {
  private static final SparkSession SPARK = Sessions.on("local[2]").getOrCreate();

  @AfterAll
  static void stop() {
    SPARK.stop();
  }

  private static Dataset<Row> read(String options) {
    DataFrameReader reader = SPARK.read().format("dyck");
    for (String option : options.split(" ", -1)) {
      reader.option(option.split("=", 2)[0], option.split("=", 2)[1]);
    }
    return reader.load();
  }

  private static List<String> words(Dataset<Row> rows) {
    return rows.select("word").as(Encoders.STRING()).collectAsList();
  }

  private static String plan(Dataset<Row> rows) {
    return rows.queryExecution().executedPlan().toString();
  }

  @ParameterizedTest
  @MethodSource("families")
  void everyFamilyIsListedAsByTheCommandLine(FamilyRow family, @TempDir Path folder)
      throws Exception {
    String grammar = "s=*(%x78/%x28(s)%x29)";
    String value =
        Map.of(
                "brackets",
                "()[]",
                "arity",
                "3",
                "peaks",
                "2",
                "steps",
                "U=1,H=0:2,D=-1",
                "regex",
                "[ab]+\\d",
                "grammar",
                grammar)
            .get(family.toString());
    String argument =
        grammar.equals(value)
            ? Files.writeString(folder.resolve("abnf"), grammar).toString()
            : value;
    int size = family.name.equals("natural") ? 4 : 6;
    Dataset<Row> rows =
        read(
            "partitions=3 size="
                + size
                + " family="
                + family
                + (value == null ? "" : " " + family + "=" + value));
    List<String> listed =
        dyck(
            "list -n "
                + size
                + " --family "
                + family
                + (value == null ? "" : " --" + family + " " + argument));
    assertThat(rows.collectAsList())
        .map(row -> row.getLong(0) + " " + row.getString(1))
        .isEqualTo(
            IntStream.range(0, listed.size()).mapToObj(i -> i + " " + listed.get(i)).toList());
  }

  @Test
  void rulesNarrowAFamilyOneALine() throws Exception {
    assertThat(words(read("size=7 avoid=(((\n))) like=(*")))
        .hasSizeGreaterThan(50)
        .isEqualTo(dyck("list -n 7 --avoid ((( --avoid ))) --like (*"));
  }

  @Test
  void pushedFiltersKeepTheRowsThatSparkWouldKeep() {
    Dataset<Row> pushed = read("size=6 partitions=5");
    Dataset<Row> plain = SPARK.createDataFrame(pushed.collectAsList(), pushed.schema());
    for (String filter :
        List.of(
            "rank < 7",
            "rank <= 0",
            "rank > 130",
            "rank >= 132",
            "rank = 131",
            "rank != 5",
            "rank < -3",
            "rank between 10 and 90 and not (rank in (10, 11, 13, 90))",
            "rank < 3 or rank > 128 or rank = 60",
            "rank in (-1, 0, 1, 500, 9223372036854775807)",
            "rank <= 9223372036854775807",
            "rank > -9223372036854775807",
            "rank not in (1, null)",
            "rank % 7 = 0 and rank > 70",
            "rank < 9 or word like '()()%'",
            "rank < 4.5")) {
      List<Row> expected = plain.where(filter).collectAsList();
      assertThat(pushed.where(filter).collectAsList()).as(filter).isEqualTo(expected);
      assertThat(pushed.where(filter).count()).as(filter).isEqualTo(expected.size());
    }
  }

  @Test
  void aHugeRangeIsCountedAndFilteredWithoutListing() throws Exception {
    Dataset<Row> rows = read("size=35");
    assertThat(rows.count()).isEqualTo(3_116_285_494_907_301_262L);
    assertThat(rows.where("rank >= 1000").count()).isEqualTo(3_116_285_494_907_300_262L);
    assertThat(words(rows.where("rank in (5, 3000000000000000000)")))
        .isEqualTo(dyck("unrank -n 35 5 3e18"));
    assertThat(plan(rows.where("rank < 9").select("rank")))
        .contains("9 rows")
        .doesNotContain("word#", "Filter (");
    assertThat(read("size=1 peaks=2").count()).isZero();
    assertThat(words(read("size=100 peaks=2"))).isEqualTo(dyck("list -n 100 --peaks 2"));
  }

  @Test
  void aSampleDoesNotDependOnItsPartitions() throws Exception {
    String options = "family=shape size=60 sample=50 seed=7 partitions=";
    List<Row> rows = read(options + 1).collectAsList();
    assertThat(read(options + 7).collectAsList())
        .hasSize(50)
        .doesNotHaveDuplicates()
        .isEqualTo(rows);
    assertThat(dyck("unrank --family shape -n 60 " + rows.get(49).getString(0)))
        .containsExactly(rows.get(49).getString(1));
    // The seed's second long, by the generator's definition.
    long second = new SplittableRandom(7).longs(2).toArray()[1];
    assertThat(dyck("random --family shape -n 60 --seed=" + second))
        .containsExactly(rows.get(1).getString(1));
    assertThat(
            read("size=3 sample=5000 seed=1")
                .where("rank >= 1")
                .groupBy("word")
                .count()
                .collectAsList())
        .hasSize(4)
        .allSatisfy(row -> assertThat(row.getLong(1)).isBetween(880L, 1120L));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "size=36|at most 2^63 - 1; draw a sample",
        "size=3 famly=shape|'famly' is not known; allowed: family",
        "family=shape|the option size is needed",
        "size=x|the option size",
        "size=3 family=tree|'tree' is not known",
        "size=3 sample=4|sample and seed go together",
        "size=3 sample=4 seed=x|64-bit integer",
        "size=3 partitions=0|partitions must be from 1",
        "size=1 peaks=2 sample=1 seed=1|no words to draw from",
        "size=3 family=shape order=close-first|is not supported with"
      },
      quoteCharacter = '"')
  void badOptionsAreRefusedOnLoading(String options, String message) {
    assertThatThrownBy(() -> read(options)).hasMessageContaining(message);
  }

  @Test
  void aTableCanBeCreatedOnIt() {
    SPARK.sql("CREATE TABLE words USING dyck OPTIONS (size 3)");
    assertThat(words(SPARK.table("words"))).hasSize(5).startsWith("((()))");
    assertThat(words(SPARK.sql("SELECT * FROM words WITH (size = 5)"))).hasSize(42);
    assertThatThrownBy(() -> words(SPARK.sql("SELECT * FROM words WITH (sise = 5)")))
        .hasMessageContaining("'sise' is not known");
    SPARK.sql("DROP TABLE words");
  }

  @Test
  void valuesSurviveBothSerializers() {
    SparkConf conf = new SparkConf();
    ClassTag<Object> any = ClassTag.Object();
    for (SerializerInstance serializer :
        List.of(new KryoSerializer(conf).newInstance(), new JavaSerializer(conf).newInstance())) {
      for (Object value :
          List.of(
              DyckWord.parse("(())()"),
              Topology.parse("((a,'b c'),d);", Rooting.ROOTED),
              Families.topologies(Rooting.UNROOTED).word(100))) {
        assertThat(serializer.deserialize(serializer.serialize(value, any), any))
            .isEqualTo(value)
            .hasToString(value.toString());
      }
    }
  }

  @Test
  void aTypedSweepGivesTheValuesInOrder() {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(SPARK.sparkContext());
    assertThat(Sweep.of(context, () -> DyckSeries.of(Order.CLOSE_FIRST).range(10), 3).collect())
        .isEqualTo(DyckSeries.of(Order.CLOSE_FIRST).range(10).stream().toList());
    assertThat(
            Sweep.of(context, () -> Families.topologies(Rooting.UNROOTED).range(5), 40).collect())
        .isEqualTo(Families.topologies(Rooting.UNROOTED).range(5).stream().toList());
    assertThatThrownBy(() -> Sweep.of(context, () -> DyckSeries.of(Order.OPEN_FIRST).range(36), 2))
        .hasMessageContaining("draw a sample");
  }

  static List<FamilyRow> families() {
    return Catalogue.STANDARD.rows();
  }
}
