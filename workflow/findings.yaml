# What the audit found, the weightiest first. The numbers come from the claims that each names.
- title: The gap in Fig. 4 is the error of Eq. 44, not an effect of finite size
  kind: wrong statement
  printed: Simulated thresholds of the product law lie above Eq. 44, and larger graphs would reach it.
  found: >-
    Taken to infinite size, the simulated threshold stays where it is. It meets the paper's own
    Eq. 32, whose matrix has rank one on an uncorrelated graph. Eq. 44 treats the node behind an
    open edge as a random neighbour, but under this law open edges lead mostly to hubs.
  corrected: 'q_c = \frac{\langle k \rangle}{\langle k (k - 1) \Theta_i(k) \Theta_f(k) \rangle}'
  conclusion: >-
    The product law still weakens a network, but by much less than Fig. 3 shows. The paper
    saw the gap and gave it the wrong cause.
  claims: [fig04-finite-size, eq32-product-law, fig04a-delta-0.25, fig04b-above]
  figure: finite_size

- title: Eqs. 26, 38, 39 and 44 are approximations, and can be far off
  kind: stated approximation
  printed: >-
    Section III A introduces an effective transmission, and warns against it where T or the
    correlations are very uneven. The later formulas do not repeat the warning.
  found: >-
    The algebra is right. The result is exact on an uncorrelated graph when T depends on the sender
    alone, which covers Figs. 5 to 10. It fails once T depends on the receiver or degrees are
    correlated. A law of the receiver has the same exact threshold as that law of the sender.
  corrected: 'q_c = 1 / \Lambda_{\max} [(k - 1) T_{k k^\prime} p(k^\prime | k)]'
  conclusion: Figs. 3 and 4 change. The general theory of Section III B stands.
  claims: [eq44-threshold, eq38-threshold, eq39-threshold, eq26-correlated, eq41-threshold]
  figure: eq44_error

- title: The excess of simulated thresholds is a bias of reading them, not a trait of power laws
  kind: wrong statement
  printed: >-
    Finite power-law graphs always give a larger f_c than predicted, which seems to be a trait of
    power laws. In Fig. 6C theory gives about 0.6 and simulation at least 0.7.
  found: >-
    The point where a finite curve falls to ln N nodes does lie past the threshold. It does so on
    Erdős–Rényi graphs too, and a higher level moves it to either side, so the excess belongs to
    that way of reading. Finite-size scaling removes it.
  conclusion: The theory is better than the paper believed. No new effect needs explaining.
  claims: [read-off-larger, read-off-power-laws-only, fig06c-simulated, fig08b-agrees]
  figure: fig08

- title: The arrows of Fig. 6 are for another ensemble
  kind: wrong statement
  printed: The arrows on graphs truncated at κ come from Eq. 46.
  found: Eq. 46 is right, but for an exponential cut-off. Eq. 41 summed up to κ gives the truncated graphs' threshold.
  corrected: 'q_c = \sum_{k \le \kappa} k^{1 - \gamma} / \sum_{k \le \kappa} k^{1 - \gamma} (k - 1) T_k'
  conclusion: About half of the gap reported for Fig. 6C goes away. The rest is the bias of reading a threshold by eye.
  claims: [fig06c-arrow, eq46-threshold, fig06c-predicted]
  figure: fig06

- title: The sign of a determinant is not a percolation criterion
  kind: wrong statement
  printed: There is a giant component when det(I − 𝓕) ≤ 0 (Eq. 30), or det(𝓕 − I) ≥ 0 (Eq. 33).
  found: >-
    Each eigenvalue that passes 1 flips the sign, so two supercritical classes flip it back. With an
    even number of classes Eq. 33 is also the opposite of Eq. 30, and positive at q = 0.
  corrected: '\Lambda_{\max}(\mathcal{F}) > 1'
  conclusion: None changes. The first zero is the threshold, and the paper goes on to use the largest eigenvalue.
  claims: [eq30-sign, eq33-sign, eq34-sign-at-zero, eq30-zero, eq34-eigenvalue]

- title: The graded attack of Eqs. 54 to 56 is not well defined
  kind: wrong statement
  printed: Nodes survive in proportion to 1 − W(k), and the whole sum of the criterion ends at κ(f).
  found: >-
    W has mean 1, so 1 − W(k) is negative for some degree at any β but 0. Ending the whole sum at κ
    forgets the edges that lead into removed nodes, which Eq. 51 keeps.
  corrected: '1 - q_k = \min(1, c k^\beta), \quad \sum_k k [(k - 1) q_k - 1] p_k \ge 0'
  conclusion: The paper computes nothing from these equations. Its qualitative remarks hold for the corrected form.
  claims: [eq54-probability, eq56-criterion, attack-trend, friendly-attack]
  figure: attacks

- title: An exponential cut-off does not always lower f_c
  kind: wrong statement
  printed: An exponential cut-off gives slightly lower values than truncation.
  found: It does at the simulated exponents. Near γ = 2 the order reverses, by a small amount.
  conclusion: None changes.
  claims: [exponential-lower, exponential-lower-simulated]

- title: The stationary point of Eq. 7 is a minimum
  kind: wrong statement
  printed: The bound of Eq. 7 has a maximum at γ = 2 + 1/ln κ.
  found: It has a minimum there, and that γ is only the leading term of its place at large κ.
  corrected: '(\gamma - 2)(3 - \gamma) = 1 / \ln \kappa'
  conclusion: Eq. 8 is close to the best case in γ, not the worst, so it guarantees no giant component.
  claims: [eq07-maximum, eq07-stationary-point, eq08-at-100]

- title: The search and the theory measure different giant components
  kind: clarification
  printed: One giant component is named throughout, measured by a depth-first search.
  found: >-
    A T of the sender makes the graph directed. The search finds the out-component, which is how far
    a spread gets. H₀ gives the in-component, which is how often one takes off.
  conclusion: None changes. The two share their threshold, and the paper compares only thresholds.
  claims: [search-measures-reach, search-measures-h0, union-find-needs-symmetry]

- title: The continuum overstates the range of γ that percolates
  kind: stated approximation
  printed: In the continuum, a power law with m = 1 percolates up to γ = 3 + ⟨T⟩.
  found: The continuum algebra is right. With whole degrees, as in all the figures, the range ends sooner.
  conclusion: None changes. Figs. 5 and 8 use whole degrees.
  claims: [eq06-whole-degrees, eq06-exponent]

- title: Eq. 7 lacks a −1 and a power of m
  kind: misprint
  printed: The bound is the inverse of m κ^(3−γ) (γ − 2)/(3 − γ).
  found: Eq. 5 gives a −1 in the denominator, which Eq. 8 has. The minimum degree enters as m^(γ−2).
  corrected: '\langle T \rangle \ge \left[ \frac{\gamma - 2}{3 - \gamma} m^{\gamma - 2} \kappa^{3 - \gamma} - 1 \right]^{-1}'
  conclusion: None changes. The numbers in the text come from Eq. 8 with m = 1.
  claims: [eq07-bound, eq07-minimum-degree, eq08-value]

- title: Eq. 24 drops a factor F₁(1)
  kind: misprint
  printed: The mean cluster size is F₀(1) + F₀′(1)/(1 − F₁′(1)).
  found: Eqs. 22, 23 and B12 have the factor, and simulation agrees with them.
  corrected: '\langle s \rangle = F_0(1) + \frac{F_0^\prime(1) F_1(1)}{1 - F_1^\prime(1)}'
  conclusion: None changes. The size diverges at the same point.
  claims: [eq24-mean-size, eq22-mean-size]

- title: The inner sum of Eq. 17 starts one too high
  kind: misprint
  printed: In the first line the degree runs from m + 1.
  found: That leaves out the nodes whose edges are all open. The next two lines are right.
  corrected: '\sum_{m \ge 0} \sum_{k \ge m}'
  conclusion: None changes.
  claims: [eq17-inner-sum, eq15-f0]

- title: The second moment before Eq. 11 has q for q²
  kind: misprint
  printed: ⟨k²⟩ after removal is q⟨k²⟩ + q(1 − q)⟨k⟩.
  found: Summing Eq. 10 gives q² in the first term.
  corrected: '\langle k^2 \rangle_q = q^2 \langle k^2 \rangle + q (1 - q) \langle k \rangle'
  conclusion: None changes. Eq. 11 follows from the right form.
  claims: [thinned-second-moment, eq11-threshold]

- title: The mean of a uniform T has a wrong sign
  kind: misprint
  printed: The mean of a T that is uniform on [a, b] is (b − a)/2.
  found: That holds only for a = 0. The simulated onset follows the true mean.
  corrected: '\langle T \rangle = (a + b) / 2'
  conclusion: None changes.
  claims: [uniform-mean, fig02-onset-0.75]

- title: One value of Fig. 9B is cut, not rounded
  kind: misprint
  printed: The four thresholds are 0.613, 0.80, 0.871 and 0.9.
  found: Three are right to their last digit. The second rounds to 0.81.
  conclusion: None changes.
  claims: [fig09b-0.5, fig09b-0.25, fig09b-0.75, fig09b-1]
