# Named tolerances. A claim that names none takes `exact`.
exact:
  value: 1e-9
  relative: true
  reason: An identity. The margin is for rounding alone.
strict:
  value: 0
  reason: An inequality or a count, which needs no margin.
rounding:
  value: 1e-9
  reason: An inequality or a limit. The margin is for rounding alone.
one decimal:
  value: 0.05
  reason: Half a unit in the last printed digit.
two decimals:
  value: 0.005
  reason: Half a unit in the last printed digit.
three decimals:
  value: 0.0005
  reason: Half a unit in the last printed digit.
by eye:
  value: 0.05
  reason: The paper reads thresholds off its plots and quotes them to one decimal.
visible:
  value: 0.01
  reason: A hundredth of the axis, the least that a plot of f_c can show.
onset:
  value: 0.1
  relative: true
  reason: The paper reads the onset off curves of 10⁴ nodes, which round it by about a tenth.
size:
  value: 0.005
  reason: Above the finite-size error of a component far from its threshold, and below a marker's width.
cluster:
  value: 0.02
  relative: true
  reason: Above the error of order 1/N that cycles cause, and far below the size of a lost factor.
