# Each numbered equation: the function under inhomperc that implements it, or its role.
1: theory.printed.eq01
2: intermediate step
3: theory.printed.eq03
4: intermediate step
5: theory.printed.eq05_margin
6: theory.printed.eq06_transmission
7: theory.printed.eq07_transmission
8: theory.printed.eq08_transmission
9: intermediate step
10: theory.printed.thinned_moments
11: theory.printed.eq11
12: definition
13: definition
14: theory.printed.eq14
15: theory.generating.Generating.f0
16: intermediate step
17: theory.generating.Generating.eq17_first_line
18: theory.generating.Generating.f0_slope
19: theory.generating.Generating.f1
20: theory.generating.Generating.h0
21: definition
22: theory.generating.Generating.eq22
23: theory.generating.Generating.eq23
24: theory.generating.Generating.eq24
25: theory.printed.eq25_margin
26: theory.printed.eq26
27: theory.generating.Generating.f0
28: theory.generating.Generating.f1
29: theory.generating.Generating.h0
30: theory.printed.eq30_percolates
31: theory.generating.Generating.of
32: theory.printed.eq32_matrix
33: theory.printed.eq33_percolates
34: theory.branching.Branching.growth
35: definition
36: theory.printed.eq25_margin
37: theory.printed.eq25_margin
38: theory.printed.eq38
39: theory.printed.eq39
40: theory.printed.eq25_margin
41: theory.printed.eq41
42: theory.printed.eq42_transmission
43: theory.printed.eq43
44: theory.printed.eq44
45: theory.printed.eq45
46: theory.printed.eq46
47: definition
48: theory.printed.eq48
49: theory.printed.eq49
50: theory.printed.eq50_fraction
51: theory.printed.eq51_fraction
52: theory.printed.eq52_cutoff
53: theory.printed.eq52_cutoff
54: theory.printed.eq54_weight
55: definition
56: theory.printed.eq56_margin
A1: definition
A2: theory.generating.Generating.f1
A3: theory.generating.Generating.f1
A4: definition
A5: theory.generating.Generating.eq_a5
A6: intermediate step
A7: theory.generating.Generating.h0
A8: theory.generating.Generating.h1
B1: theory.generating.Generating.eq_b1
B2: intermediate step
B3: theory.generating.Generating.f0
B4: theory.generating.Generating.f1
B5: theory.generating.Generating.h1
B6: theory.generating.Generating.h0
B7: intermediate step
B8: intermediate step
B9: intermediate step
B10: intermediate step
B11: theory.generating.Generating.eq23
B12: theory.generating.Generating.eq22
