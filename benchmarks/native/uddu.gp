\\ The baseline for `dyck tally -n 0..$SIZE --mark UDDU`, in PARI/GP.
\\ paths[h + 1, s] is the polynomial of the prefixes at height h that end in nothing of the pattern (s = 1),
\\ in U (2), in UD (3) or in UDD (4).
{
  n = eval(getenv("SIZE"));
  paths = matrix(n + 2, 4);
  paths[1, 1] = 1;
  for (place = 0, 2 * n,
    if (place % 2 == 0, print(place / 2, " ", Vecrev(vecsum(paths[1, ]))));
    later = matrix(n + 2, 4);
    forstep (h = place % 2, min(place, 2 * n - place), 2,
      at = paths[h + 1, ];
      later[h + 2, 2] = at[1] + at[2] + at[3] + q * at[4];
      if (h > 0,
        later[h, 1] = at[1] + at[4];
        later[h, 3] = at[2];
        later[h, 4] = at[3]));
    paths = later);
}
