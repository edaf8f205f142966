\\ The baseline for `dyck count -n 1000000 --avoid UUU`, in PARI/GP. It is given the recurrence
\\ (n + 2)*a(n) = (2*n + 1)*a(n-1) + (3*n - 3)*a(n-2), and multiplies its matrices in halves.
product(from, to) =
{
  my(middle = (from + to) \ 2);
  if (from == to,
    [2*from + 1, 3*from - 3; from + 2, 0],
    product(middle + 1, to) * product(from, middle));
}
last = 10^6;
print(6 * vecsum(product(2, last)[1, ]) / (last + 2)!);
