# What the audit found. A fault stands here once, however many claims it touches.
# docs/audit.md explains the keys. Within a consequence, the weightiest comes first.
- id: product-law
  title: The gap in Fig. 4 is the error of Eq. 44, not an effect of finite size
  consequence: changes a conclusion
  printed: Simulated thresholds of the product law lie above Eq. 44, and larger graphs would reach it.
  found: >-
    Taken to infinite size, the simulated threshold stays where it is. It meets the paper's own
    Eq. 32, whose matrix has rank one on an uncorrelated graph. Eq. 44 treats the node behind an
    open edge as a random neighbour, but under this law open edges lead mostly to hubs. At γ = 2.2
    the curves have so long and low a tail that Eq. 44 does look right on a linear plot.
  corrected:
    left: q_c =
    expression: mean(k) / mean(k*(k - 1)*Theta_i*Theta_f)
    holds: Any factorised T on an infinite, uncorrelated graph.
    check: factorised_threshold
  conclusion: >-
    The product law still weakens a network, but by much less than Fig. 3 shows. The paper
    saw the gap and gave it the wrong cause.
  claims: [fig04-finite-size, eq44-threshold, eq32-product-law, fig04a-delta-0.25, fig04a-by-scaling]
  figure: finite_size

- id: finite-cutoff
  title: Eq. 8 is not the most ⟨T⟩ that a truncated power law needs
  consequence: changes a conclusion
  printed: >-
    The bound of Eq. 7 has a maximum in γ. Its value there is Eq. 8, which is 0.1 at κ = 100.
  found: >-
    Eq. 7 is the leading term as κ → ∞, and is far off at the cut-offs that the text uses. Its
    stationary point is a minimum, near the stated γ only for a large ln κ. The true bound has none:
    it rises all the way from γ = 2 to 3.
  corrected:
    left: '\langle T \rangle \ge'
    expression: >-
      1/((gamma - 2)*(kappa**(3 - gamma) - m**(3 - gamma))/((3 - gamma)*(m**(2 - gamma) - kappa**(2 - gamma))) - 1)
    holds: A continuous power law on [m, κ], for 2 < γ < 3 and any κ.
    check: continuum_bound
  conclusion: >-
    The numbers do: at κ = 100 a ⟨T⟩ of 0.1 is not enough for all γ. The qualitative point stands,
    since the bound still goes to 0 as κ grows.
  claims: [eq07-bound, eq07-limit, eq07-maximum, eq07-stationary-point, eq08-value, bound-rises, bound-at-100, large-cutoff-suffices]

- id: fig06-arrows
  title: The arrows of Fig. 6 are for another ensemble
  consequence: wrong but harmless
  printed: The arrows on the simulated curves come from Eq. 46.
  found: >-
    Eq. 46 is right, but for an exponential cut-off. The text ties its simulations to an abrupt one.
    Eq. 41 summed up to κ gives those graphs' threshold.
  corrected:
    left: q_c =
    expression: mean(k) / mean(k*(k - 1)*(1 - exp(-a*k/mean(k))))
    holds: The saturating law, with means over the truncated degrees.
    check: truncated_threshold
  conclusion: None changes. It explains part of the gap reported for Fig. 6C, and reading by eye the rest.
  claims: [fig06c-arrow, eq46-threshold, fig06c-predicted, fig06c-simulated]
  figure: fig06

- id: determinant
  title: The sign of a determinant is not a percolation criterion
  consequence: wrong but harmless
  printed: There is a giant component when det(I − 𝓕) ≤ 0 (Eq. 30), or det(𝓕 − I) ≥ 0 (Eq. 33).
  found: >-
    Each eigenvalue that passes 1 flips the sign, so two supercritical classes flip it back. With an
    even number of classes Eq. 33 is also the opposite of Eq. 30, and positive at q = 0.
  corrected:
    expression: radius(F) > 1
    holds: Any number of classes that leave nothing to know about a node's degree.
    check: percolates
  conclusion: None changes. The first zero is the threshold, and the paper goes on to use the largest eigenvalue.
  claims: [eq30-sign, eq33-sign, eq34-sign-at-zero, eq30-zero, eq34-eigenvalue]

- id: graded-attack
  title: The graded attack of Eqs. 54 to 56 is not well defined
  consequence: wrong but harmless
  printed: Nodes survive in proportion to 1 − W(k), and the whole sum of the criterion ends at κ(f).
  found: >-
    W has mean 1, so 1 − W(k) is negative for some degree at any β but 0. Ending the whole sum at κ
    forgets the edges that lead into removed nodes, which Eq. 51 keeps.
  corrected:
    expression: mean(k*((k - 1)*(1 - Min(1, c*k**beta)) - 1)) > 0
    holds: Any β, with the dose c set by the removed fraction.
    check: graded_attack
  conclusion: None changes. The paper computes nothing from these equations, and its remarks hold for the corrected form.
  claims: [eq54-probability, eq56-criterion, attack-trend, friendly-attack]
  figure: attacks

- id: open-edges
  title: Eq. 18 is a mean over all nodes, not over the occupied ones
  consequence: wrong but harmless
  printed: F₀′(1) is the mean number of open edges of an occupied node.
  found: It counts an empty node as 0. The mean for an occupied node is larger by 1/⟨q⟩.
  corrected:
    expression: mean(k*q_k*tau_k) / mean(q_k)
    holds: One class of nodes, with any correlations.
    check: open_edges
  conclusion: None changes. Eqs. 22 and 24 need the slope itself, which is right.
  claims: [eq18-open-edges, eq18-slope]

- id: minimum-degree
  title: Eq. 7 has the wrong power of m
  consequence: misprint
  printed: The minimum degree enters the bound as m.
  found: It enters as m^(γ−2). The two agree at m = 1, or if κ is measured in units of m.
  corrected:
    left: '\langle T \rangle \ge'
    expression: (3 - gamma)/((gamma - 2)*m**(gamma - 2)*kappa**(3 - gamma))
    holds: Only in the limit κ → ∞, at a fixed γ between 2 and 3.
    check: continuum_limit
  conclusion: None changes. The text uses m = 1.
  claims: [eq07-minimum-degree]

- id: mean-size
  title: Eq. 24 drops a factor F₁(1)
  consequence: misprint
  printed: The mean cluster size is F₀(1) + F₀′(1)/(1 − F₁′(1)).
  found: Eqs. 22, 23 and B12 have the factor, and simulation agrees with them.
  corrected:
    left: '\langle s \rangle ='
    expression: F0 + dF0*F1/(1 - dF1)
    holds: Below the threshold, within the single-class theory.
    check: mean_size
  conclusion: None changes. The size diverges at the same point.
  claims: [eq24-mean-size, eq22-mean-size]

- id: inner-sum
  title: The inner sum of Eq. 17 starts one too high
  consequence: misprint
  printed: In the first line the degree runs from m + 1.
  found: That leaves out the nodes whose edges are all open. The next two lines are right.
  corrected:
    left: 'F_0(x) = \sum_k p_k q_k'
    expression: Sum(binomial(k, m)*(tau_k*x)**m*(1 - tau_k)**(k - m), (m, 0, k))
    holds: Any x.
    check: double_sum
  conclusion: None changes.
  claims: [eq17-inner-sum, eq15-f0]

- id: second-moment
  title: The second moment before Eq. 11 has q for q²
  consequence: misprint
  printed: ⟨k²⟩ after removal is q⟨k²⟩ + q(1 − q)⟨k⟩.
  found: Summing Eq. 10 gives q² in the first term.
  corrected:
    left: '\langle k^2 \rangle_q ='
    expression: q**2*mean(k**2) + q*(1 - q)*mean(k)
    holds: Any degrees, and any q.
    check: second_moment
  conclusion: None changes. Eq. 11 follows from the right form.
  claims: [thinned-second-moment, eq11-threshold]

- id: uniform-mean
  title: The mean of a uniform T has a wrong sign
  consequence: misprint
  printed: The mean of a T that is uniform on [a, b] is (b − a)/2.
  found: That holds only for a = 0. The simulated onset follows the true mean.
  corrected:
    left: '\langle T \rangle ='
    expression: (a + b)/2
    holds: Any a < b.
    check: uniform_mean
  conclusion: None changes.
  claims: [uniform-mean, fig02-onset-0.75]

- id: fig05-quantity
  title: The text on Fig. 5 says q_c where the figure has f_c
  consequence: misprint
  printed: Fig. 5 shows q_c against γ.
  found: The caption and the next sentence have f_c, which is 1 for 2 < γ < 3. There q_c is 0.
  conclusion: None changes.
  claims: [fig05-quantity, fig05-robust]

- id: site-or-bond
  title: The text before Eq. 55 says bond percolation for site percolation
  consequence: misprint
  printed: A graded attack is bond percolation with an occupation q_k.
  found: q_k belongs to the nodes, and Eq. 55 counts removed nodes. No number rests on the word.
  conclusion: None changes.
  claims: []

- id: effective-transmission
  title: Eqs. 26, 38 and 39 are approximations, and can be far off
  consequence: clarification
  printed: >-
    Section III A introduces an effective transmission, and warns against it where T or the
    correlations are very uneven.
  found: >-
    The warning is right, and so is the algebra. The result is exact on an uncorrelated graph when T
    depends on the sender alone, which covers Figs. 5 to 10. It fails once T depends on the receiver
    or degrees are correlated. The paper's Eq. 34 then gives the threshold.
  corrected:
    left: q_c =
    expression: 1/radius((k - 1)*T*P)
    holds: Any T and any correlations between degrees, on an infinite graph.
    check: general_threshold
  conclusion: None beyond the first finding. The general theory of Section III B stands.
  claims: [eq38-threshold, eq39-threshold, eq26-correlated, eq41-threshold, tau-mild]
  figure: eq44_error

- id: partition
  title: Eq. 30 is exact only if a class leaves nothing to know about a node's degree
  consequence: clarification
  printed: The multi-state criterion holds for classes of any kind. The paper warns that the result depends strongly on the partition.
  found: >-
    Within a class it averages as Eq. 26 does. It is exact if the degree behind an open edge depends
    only on the class that the edge enters. Two coarse classes of degrees do not meet that.
  conclusion: None changes. With a class for each degree, as in Eq. 32, it is exact.
  claims: [eq30-coarse-classes, eq30-zero]

- id: reading-thresholds
  title: Simulated thresholds look too high because of how they are read
  consequence: clarification
  printed: >-
    Finite power-law graphs give a larger f_c than predicted. The paper suspects a trait of power
    laws, and leaves it open.
  found: >-
    The observation is right. The point where a finite curve falls to ln N nodes lies past the
    threshold, on Erdős–Rényi graphs too. Finite-size scaling removes the excess.
  conclusion: None changes. The theory is better than the paper believed.
  claims: [read-off-larger, read-off-erdos-renyi, fig06c-simulated, fig06c-by-scaling, fig08b-agrees]
  figure: fig08

- id: two-giants
  title: The search and the theory measure different giant components
  consequence: clarification
  printed: One giant component is named throughout, measured by a depth-first search.
  found: >-
    A T of the sender makes the graph directed. The search finds the out-component, which is how far
    a spread gets. H₀ gives the in-component, which is how often one takes off.
  conclusion: None changes. The two share their threshold, and the paper compares only thresholds.
  claims: [search-measures-reach, search-exceeds-h0, union-find-needs-symmetry]

- id: whole-degrees
  title: With whole degrees, the range of γ that percolates ends before the continuum's
  consequence: clarification
  printed: In the continuum, a power law with m = 1 percolates up to γ = 3 + ⟨T⟩.
  found: That is right. The figures use whole degrees, for which the range ends sooner.
  conclusion: None changes.
  claims: [eq06-exponent, whole-degrees-end-sooner]

- id: limits-of-trends
  title: Three remarks hold on the whole, and not at every point
  consequence: clarification
  printed: >-
    A larger cut-off strengthens the effect of the product law. An exponential cut-off gives a
    slightly lower f_c. T plays a marginal part in an attack on the hubs.
  found: >-
    The first two reverse near γ = 2. The third is true beside the attack's own effect, but T does
    take away most of the little robustness that is left.
  conclusion: None changes.
  claims: [fig03-cutoff, fig03-cutoff-near-two, exponential-lower, exponential-near-two, fig10-marginal, fig10-relative]
