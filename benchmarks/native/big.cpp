// Native baselines for long words, on GMP and one thread. Prints the best seconds.
//   big scan PAIRS    the paper's scan, a letter a step, in quadratic time
//   big split PAIRS   the binary splitting of org.dyck.series.ranking, where the names are explained
#include <gmpxx.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <random>
#include <string>
#include <string_view>

namespace {

using Integer = mpz_class;

long bitLength(const Integer& x) { return mpz_sizeinbase(x.get_mpz_t(), 2); }

Integer catalan(unsigned long n) {
  Integer c;
  mpz_bin_uiui(c.get_mpz_t(), 2 * n, n);
  mpz_divexact_ui(c.get_mpz_t(), c.get_mpz_t(), n + 1);
  return c;
}

struct Cursor {
  char* letter;
  unsigned long left, opensLeft;

  explicit Cursor(std::string& word) : letter(word.data()), left(word.size()), opensLeft(left / 2) {}
  unsigned long height() const { return left - 2 * opensLeft; }
  unsigned long openingShare() const { return opensLeft * (height() + 2); }
  unsigned long wholeShare() const { return left * (height() + 1); }
  void pass() { left--, opensLeft -= *letter++ == '('; }
  void write(bool open) { *letter = open ? '(' : ')', pass(); }
};

// Walks the triangle. At each letter, opens(jump) tells the way and accounts for the jump.
template <class Opens>
void scan(std::string& word, Opens opens) {
  Integer label = catalan(word.size() / 2), jump;
  for (Cursor at(word); at.opensLeft > 0;) {
    if (at.height() == 0) {
      at.write(true);
      continue;
    }
    jump = label * at.openingShare();
    mpz_divexact_ui(jump.get_mpz_t(), jump.get_mpz_t(), at.wholeShare());
    bool open = opens(*at.letter, jump);
    open ? label.swap(jump) : void(label -= jump);
    at.write(open);
  }
}

Integer scanRank(std::string& word) {
  Integer rank;
  scan(word, [&](char letter, const Integer& jump) { return letter == '(' || (rank += jump, false); });
  return rank;
}

void scanUnrank(Integer rank, std::string& word) {
  scan(word, [&](char, const Integer& jump) { return rank < jump || (rank -= jump, false); });
}

constexpr long guardBits = 384;

struct Run {
  Integer p, q, t;

  void shiftRight(long bits) {
    if (bits > 0) p >>= bits, q >>= bits, t >>= bits;
  }

  // Joins the next run on, for a run that starts with the given number of letters left.
  void then(const Run& next, long lettersLeft) {
    t *= next.q;
    mpz_addmul(t.get_mpz_t(), p.get_mpz_t(), next.t.get_mpz_t());
    p *= next.p;
    q *= next.q;
    shiftRight(bitLength(q) - lettersLeft - guardBits);
  }
};

// Passes the next letters and returns their run.
Run read(Cursor& at, unsigned long letters) {
  if (letters > 128) {
    long left = at.left;
    Run run = read(at, letters / 2);
    run.then(read(at, letters - letters / 2), left);
    return run;
  }
  Run run;
  for (Integer* x : {&run.p, &run.q, &run.t}) mpz_realloc2(x->get_mpz_t(), 28 * letters + 128);
  run.p = run.q = 1;
  for (unsigned long end = at.left - letters; at.left > end;) {
    unsigned long p = 1, q = 1, t = 0, room = ~0ul / at.wholeShare();
    for (; at.left > end && q <= room; at.pass()) {
      bool open = *at.letter == '(';
      t = t * at.left + (open ? 0 : p * at.openingShare());
      p *= open ? at.opensLeft : at.left - at.opensLeft + 1;
      q *= at.left;
    }
    run.t *= q;
    mpz_addmul_ui(run.t.get_mpz_t(), run.p.get_mpz_t(), t);
    run.p *= p;
    run.q *= q;
  }
  run.shiftRight(std::min({mpz_scan1(run.p.get_mpz_t(), 0), mpz_scan1(run.q.get_mpz_t(), 0),
                           mpz_scan1(run.t.get_mpz_t(), 0)}));
  return run;
}

Integer splitRank(std::string& word) {
  Cursor at(word);
  Run run = read(at, word.size());
  return (catalan(word.size() / 2) * run.t + (run.q >> 1)) / run.q;
}

// numerator/denominator, give or take 2^-accuracy.
struct Fraction {
  Integer numerator, denominator;
  long accuracy;

  Fraction truncated(long bits) const {
    long kept = std::min(bits, accuracy - 1), drop = std::max(0l, bitLength(denominator) - kept - 14);
    return {numerator >> drop, denominator >> drop, kept};
  }

  void apply(const Run& run, const Cursor& from, const Cursor& to) {
    long drop = std::max(0l, bitLength(run.q) - accuracy - 46);
    static Integer whole, part, skipped;
    whole = run.q >> drop, whole *= from.height() + 1;
    part = run.p >> drop, part *= to.height() + 1;
    skipped = run.t >> drop;
    numerator *= whole;
    mpz_submul(numerator.get_mpz_t(), denominator.get_mpz_t(), skipped.get_mpz_t());
    denominator *= part;
    accuracy -= bitLength(whole) - bitLength(part) + 2;
    drop = std::max(0l, bitLength(denominator) - accuracy - 14);
    numerator >>= drop, denominator >>= drop;
  }

  long double value() const {
    long drop = std::max(0l, bitLength(denominator) - 62);
    static Integer top, bottom;
    top = numerator >> drop, bottom = denominator >> drop;
    return static_cast<long double>(top.get_si()) / bottom.get_si();
  }
};

constexpr long leafBits = 56;

std::optional<Run> writtenSince(Cursor start, const Cursor& at) {
  if (start.left == at.left) return {};
  return read(start, start.left - at.left);
}

std::optional<Run> decodeHalf(const Fraction& x, Cursor& at);

std::optional<Run> decode(Fraction x, Cursor& at) {
  Cursor start = at;
  if (x.accuracy <= leafBits) {
    long double place = x.value(), width = 1, error = std::ldexp(1.5L, -x.accuracy);
    while (at.opensLeft > 0) {
      long double opening = width * (static_cast<long double>(at.openingShare()) / at.wholeShare());
      error += width * 0x1p-61L;
      if (at.height() > 0 && std::abs(place - opening) <= error) break;
      bool open = at.height() == 0 || place < opening;
      place -= open ? 0 : opening;
      width = open ? opening : width - opening;
      at.write(open);
    }
    return writtenSince(start, at);
  }
  std::optional<Run> run = decodeHalf(x, at);
  if (!run || at.opensLeft == 0) return run;
  x.apply(*run, start, at);
  if (x.accuracy < 24) return run;
  if (std::optional<Run> second = decode(std::move(x), at)) run->then(*second, start.left);
  return run;
}

std::optional<Run> decodeHalf(const Fraction& x, Cursor& at) {
  if (std::optional<Run> run = decode(x.truncated(std::max(leafBits, x.accuracy / 2 + 4)), at)) return run;
  Cursor start = at;
  Integer gap = x.numerator * at.wholeShare() - x.denominator * at.openingShare();
  if (abs(gap) << x.accuracy > x.denominator * at.wholeShare()) at.write(gap < 0);
  return writtenSince(start, at);
}

void splitUnrank(Integer rank, std::string& word) {
  Integer count = catalan(word.size() / 2);
  Fraction x{2 * rank + 1, 2 * count, bitLength(count) + guardBits - 80};
  for (Cursor at(word); at.opensLeft > 0;) {
    Cursor start = at;
    Run run = decodeHalf(x, at).value();
    x.apply(run, start, at);
  }
}

template <class Work>
double seconds(Work work) {
  auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

}  // namespace

int main(int argc, char** argv) {
  std::string_view method = argc == 3 ? argv[1] : "";
  long pairs = argc == 3 ? std::atol(argv[2]) : 0;
  if ((method != "scan" && method != "split") || pairs < 1 || pairs > 20'000'000) {
    std::fputs("usage: big scan|split PAIRS, with PAIRS from 1 to 20,000,000\n", stderr);
    return 2;
  }
  auto rankOf = method == "scan" ? scanRank : splitRank;
  auto unrank = method == "scan" ? scanUnrank : splitUnrank;

  std::string word(2 * pairs, ')');
  std::mt19937_64 random(1);
  for (Cursor at(word); at.opensLeft > 0;) {
    at.write(std::uniform_int_distribution<unsigned long>(0, at.wholeShare() - 1)(random) < at.openingShare());
  }

  double bestRank = INFINITY, bestUnrank = INFINITY;
  Integer rank;
  for (double spent = 0; spent < 0.5;) {
    std::string decoded(word.size(), ')');
    double there = seconds([&] { rank = rankOf(word); });
    double back = seconds([&] { unrank(rank, decoded); });
    if (decoded != word) {
      std::fputs("the word did not come back from its rank\n", stderr);
      return 1;
    }
    bestRank = std::min(bestRank, there);
    bestUnrank = std::min(bestUnrank, back);
    spent += there + back;
  }
  std::printf("rank_s=%.8f unrank_s=%.8f residue=%lu\n", bestRank, bestUnrank,
              mpz_fdiv_ui(rank.get_mpz_t(), 2147483647));
}
