# Section IV B.
- id: eq50-fraction
  location: Eq. 50
  claim: Removing all degrees above κ removes this fraction of the nodes.
  formula: 'f = 1 - \sum_{k \le \kappa} p_k'
  check: removed_above_cutoff
  given: {gamma: 2.5, kappa: 10}
  equations: [50]
- id: eq51-simulated
  location: Eq. 51
  claim: This condition gives the threshold under the removal of hubs.
  formula: '\sum_{k \le \kappa} k (k - 1) p_k T_k = \langle k \rangle'
  tolerance: {value: 0.003, reason: A tenth of the axis of Fig. 10.}
  check: agreement
  given:
    study: attacks
    model: {degrees: "powerlaw:cutoff=100", removal: hubs}
    vary: {degrees.gamma: [2, 2.4, 2.8], transmission: [1, 0.6, "decaying:alpha=0.2"]}
  equations: [51]
- id: eq52-cutoff
  location: Eq. 52
  claim: For the decaying law this equation gives the critical κ.
  formula: '\sum_{k \le \kappa} k^{2 - \gamma - \alpha} = \zeta(\gamma - 1) + \sum_{k \le \kappa} k^{1 - \gamma - \alpha}'
  tolerance: strict
  check: critical_cutoff
  given: {law: decaying}
  equations: [52]
- id: eq53-cutoff
  location: Eq. 53
  claim: For a uniform T this one does.
  formula: '\sum_{k \le \kappa} k^{2 - \gamma} = \zeta(\gamma - 1) / \langle T \rangle + \sum_{k \le \kappa} k^{1 - \gamma}'
  tolerance: strict
  check: critical_cutoff
  given: {law: uniform}
  equations: [53]
- id: hubs-rising-law
  location: After Eq. 51
  claim: A T that rises with k leaves the graph as fragile as in ordinary percolation.
  printed: 0
  tolerance: by eye
  check: change
  given:
    model: &hubs {degrees: powerlaw, removal: hubs}
    vary: {degrees.gamma: &gammas [2.1, 2.3, 2.5, 2.7, 2.9]}
    along: {transmission: [1, "saturating:a=0.2"]}
    report: widest
- id: fig10a-trend
  location: Fig. 10A
  claim: A faster decay of T lowers f_c.
  printed: 0
  relation: below
  tolerance: strict
  check: change
  given:
    model: {<<: *hubs, transmission: decaying}
    vary: {degrees.gamma: *gammas}
    along: {transmission.alpha: [0, 0.2, 0.4, 0.6]}
- id: fig10b-trend
  location: Fig. 10B
  claim: A lower uniform T lowers f_c.
  printed: 0
  relation: below
  tolerance: strict
  check: change
  given: {model: *hubs, vary: {degrees.gamma: *gammas}, along: {transmission: [1, 0.8, 0.6, 0.4, 0.2]}}
- id: fig10-marginal
  location: After Fig. 10
  claim: Under this attack T plays only a marginal part, in absolute terms.
  printed: 0
  tolerance: by eye
  check: change
  given: {model: *hubs, vary: {degrees.gamma: *gammas}, along: {transmission: [1, 0.2]}, report: widest}
- id: eq54-probability
  location: Eqs. 54, 55
  claim: A survival probability can be taken in proportion to 1 − W(k), so that is never negative.
  formula: 'q_k \propto 1 - k^\beta / \langle k^\beta \rangle'
  printed: 0
  relation: above
  tolerance: strict
  check: survival_of_eq54
  given: {beta: 1}
  equations: [54, 55]
- id: attack-trend
  location: After Eq. 54
  claim: A larger β makes the attack more destructive.
  printed: 0
  relation: below
  tolerance: strict
  check: change
  given:
    model: {degrees: "powerlaw:cutoff=1000", removal: preferential}
    vary: {degrees.gamma: [2.3, 2.7]}
    along: {removal.beta: [0, 0.5, 1, 2, 4]}
- id: friendly-attack
  location: After Eq. 54
  claim: For β < 0 nearly all nodes must go.
  printed: 1
  tolerance: by eye
  check: exact_threshold
  given:
    model: {degrees: "powerlaw:cutoff=1000", removal: preferential}
    vary: {degrees.gamma: [2.3, 2.7], removal.beta: [-2, -1, -0.5]}
- id: eq56-criterion
  location: Eq. 56
  claim: Under an attack the criterion is Eq. 40 with the whole sum ended at κ(f).
  formula: '\sum_{k \le \kappa(f)} k [(k - 1) q_k - 1] p_k \ge 0'
  tolerance: strict
  check: cutoff_of_eq56
  equations: [56]
- id: sequential-limit
  location: After Eq. 56
  claim: A sequential attack of a single step is a simultaneous one.
  printed: 1
  tolerance: {value: 1e-4, reason: The two differ at second order in the dose. At f = 10⁻⁶ that is 2×10⁻⁵.}
  check: attacks_agree_at_first
  given: {f: 1e-6}
