# Section II. docs/audit.md explains the keys.
- id: eq01-recursion
  location: Eq. 1
  claim: On a tree, ρ of an edge follows from its T and from ρ of the edges beyond it.
  formula: '\rho_{ij} = 1 - T_{ij} + T_{ij} \prod_{h \ne i} \rho_{jh}'
  check: recursion_on_a_tree
  equations: [1]
- id: eq03-mean-only
  location: Eqs. 2, 3
  claim: With independent random T, the giant component follows from the mean of T alone.
  formula: '\rho = 1 - \langle T \rangle + \langle T \rangle \sum_k \frac{k p_k}{\langle k \rangle} \rho^{k-1}'
  tolerance: size
  check: giant_by_eq03
  given: {model: {degrees: "poisson:mean=4", transmission: "random:low=0,high=1"}}
  equations: [2, 3]
- id: eq03-at-zero
  location: After Eq. 3
  claim: The map of Eq. 3 starts from this positive value.
  formula: 'I[0] = 1 - \langle T \rangle + \langle T \rangle p_1 / \langle k \rangle'
  check: map_at_zero
  given: {mean_t: 0.6}
  equations: [3]
- id: eq05-criterion
  location: Eqs. 4, 5
  claim: Eq. 3 gains a solution below 1 where the generalised Molloy–Reed criterion is met.
  formula: '\langle k^2 \rangle / \langle k \rangle \ge 1 + 1 / \langle T \rangle'
  check: birth_of_a_solution
  equations: [4, 5]
- id: poisson-onset
  location: After Eq. 5
  claim: For Poisson degrees the criterion is ⟨k⟩ ≥ 1/⟨T⟩.
  check: poisson_onset
  equations: [5]
- &onset
  id: fig02-onset-1
  location: Fig. 2A, inset
  claim: With ⟨T⟩ = 1 the giant component appears at ⟨k⟩ = 1/⟨T⟩.
  tolerance: onset
  check: onset
  given: {low: 1, high: 1}
- <<: *onset
  id: fig02-onset-0.75
  claim: With ⟨T⟩ = 0.75 the giant component appears at ⟨k⟩ = 1/⟨T⟩.
  given: {low: 0.5, high: 1}
- <<: *onset
  id: fig02-onset-0.5
  claim: With ⟨T⟩ = 0.5 the giant component appears at ⟨k⟩ = 1/⟨T⟩.
  given: {low: 0, high: 1}
- <<: *onset
  id: fig02-onset-0.25
  claim: With ⟨T⟩ = 0.25 the giant component appears at ⟨k⟩ = 1/⟨T⟩.
  given: {low: 0, high: 0.5}
- id: uniform-mean
  location: Text on Fig. 2A
  claim: A T that is uniform on [a, b] has the mean (b − a)/2.
  check: uniform_mean
  given: {low: 0.5, high: 1}
- id: shape-of-t
  location: Text on Fig. 2A
  claim: Another distribution of T with the same mean gives the same giant component.
  printed: 1
  tolerance: size
  check: giant_ratio
  given:
    study: robustness
    model: {degrees: "poisson:mean=4", transmission: "random:low=0,high=1"}
    vary: {transmission.shape: [flat, binomial, two_point]}
- id: heavy-tails-percolate
  location: Before Eq. 6
  claim: An endless power law with 2 < γ < 3 has a giant component at any ⟨T⟩ above 0.
  printed: 1
  check: exact_threshold
  given:
    model: {degrees: powerlaw, transmission: 0.01}
    vary: {degrees.gamma: [2.1, 2.5, 2.99]}
- id: eq06-bound
  location: Eq. 6
  claim: In the continuum, a power law with γ > 3 needs at least this ⟨T⟩.
  formula: '\langle T \rangle \ge \frac{\gamma - 3}{\gamma (m - 1) + 3 - 2m}'
  check: endless_bound
  equations: [6]
- id: eq06-large-minimum
  location: After Eq. 6
  claim: A minimum degree of 1 + 1/⟨T⟩ meets the bound at every γ.
  relation: below
  tolerance: strict
  check: bound_at_large_minimum
  given: {mean_t: 0.5}
  equations: [6]
- id: eq06-exponent
  location: After Eq. 6
  claim: At a smaller minimum degree the bound holds up to this γ, which is 3 + ⟨T⟩ for m = 1.
  formula: '\gamma \le 3 + \frac{m \langle T \rangle}{1 - (m - 1) \langle T \rangle}'
  check: largest_exponent
  equations: [6]
- id: eq06-whole-degrees
  location: After Eq. 6
  claim: With m = 1 and T = 1 there is a giant component up to γ = 4.
  tolerance: one decimal
  approximation: true
  check: largest_exponent_of_whole_degrees
- id: eq07-bound
  location: Eq. 7
  claim: In the continuum, a truncated power law with 2 < γ < 3 needs at least this ⟨T⟩.
  formula: '\langle T \rangle \ge \left[ \frac{\gamma - 2}{3 - \gamma} m \kappa^{3 - \gamma} \right]^{-1}'
  tolerance: &continuum
    value: 0.01
    relative: true
    reason: At γ = 2.5 the ratio of moments has no correction in κ, so the form should be exact.
  check: truncated_bound
  given: {gamma: 2.5, m: 1, kappa: 100}
  equations: [7]
- id: eq07-minimum-degree
  location: Eq. 7
  claim: At a large cut-off the bound falls as 1/m.
  tolerance: *continuum
  check: truncated_bound
  given: {gamma: 2.5, m: 4, kappa: 1e8}
  equations: [7]
- id: eq07-maximum
  location: After Eq. 7
  claim: The stationary point of Eq. 7 near γ = 2 + 1/ln κ is a maximum, so its curvature is negative.
  printed: 0
  relation: below
  tolerance: strict
  check: stationary_curvature
  given: {kappa: 100}
- id: eq07-stationary-point
  location: After Eq. 7
  claim: Eq. 7 is stationary at γ = 2 + 1/ln κ.
  tolerance: one decimal
  check: stationary_point
  given: {kappa: 100}
- id: eq08-value
  location: Eq. 8
  claim: At γ = 2 + 1/ln κ the bound has this value.
  formula: '\frac{\ln \kappa - 1}{m \kappa^{1 - 1 / \ln \kappa} + 1 - \ln \kappa}'
  check: stationary_value
  equations: [8]
- id: eq08-peak-height
  location: After Eq. 8
  claim: For m = 1, Eq. 8 rises to about 0.6.
  printed: 0.6
  tolerance: one decimal
  check: peak_of_eq08
  given: {what: height}
  equations: [8]
- id: eq08-peak-place
  location: After Eq. 8
  claim: Eq. 8 peaks at a cut-off of about 10.
  printed: 10
  tolerance: {value: 5, reason: The value is given to one significant digit.}
  check: peak_of_eq08
  given: {what: place}
- id: eq08-falls
  location: After Eq. 8
  claim: Eq. 8 only falls at larger cut-offs.
  printed: 0
  relation: below
  tolerance: strict
  check: eq08_falls
- id: eq08-at-100
  location: After Eq. 8
  claim: At κ = 100, Eq. 8 is 0.1.
  printed: 0.1
  tolerance: one decimal
  check: eq08_at
  given: {kappa: 100}
- id: fig02b-shrinks
  location: Fig. 2B
  claim: A low ⟨T⟩ shrinks the giant component of a finite power law greatly; we ask for more than half.
  printed: 0.5
  relation: below
  tolerance: strict
  check: giant_ratio
  given:
    study: fig02
    model: {degrees: "powerlaw:gamma=2.3,cutoff=100"}
    vary: {transmission: ["random:low=1,high=1", "random:low=0,high=0.5"]}
- id: bond-percolation
  location: Before Eq. 9
  claim: The critical ⟨T⟩ is the threshold of ordinary bond percolation.
  check: bond_percolation
  equations: [5]
- id: thinned-first-moment
  location: After Eq. 10
  claim: Keeping each node with probability q scales the mean degree by q.
  check: thinned_moment
  given: {order: 1, q: 0.5}
  equations: [9, 10]
- id: thinned-second-moment
  location: After Eq. 10
  claim: The second moment becomes this.
  formula: '\langle k^2 \rangle_q = q \langle k^2 \rangle + q (1 - q) \langle k \rangle'
  check: thinned_moment
  given: {order: 2, q: 0.5}
  equations: [10]
- id: eq11-threshold
  location: Eq. 11
  claim: Site percolation with random T has this threshold.
  formula: 'q_c = \frac{1}{\langle T \rangle} \frac{\langle k \rangle}{\langle k^2 \rangle - \langle k \rangle}'
  check: thinned_threshold
  given: {mean_t: 0.5}
  equations: [11]
- id: eq11-trend
  location: After Eq. 11
  claim: A lower ⟨T⟩ needs a higher occupation, so f_c falls.
  printed: 0
  relation: below
  tolerance: strict
  check: change
  given:
    model: {}
    vary: {degrees: ["poisson:mean=10", "powerlaw:gamma=2.3,cutoff=100"]}
    along: {transmission: [1, 0.75, 0.5, 0.25]}
