# Section III.
- id: eq14-uncorrelated
  location: Eq. 14
  claim: Normalisation and detailed balance fix p(k′|k) of an uncorrelated graph.
  formula: 'p(k^\prime | k) = k^\prime p_{k^\prime} / \langle k \rangle'
  check: uncorrelated_neighbours
  equations: [12, 13, 14]
- id: eq15-f0
  location: Eq. 15
  claim: F₀ generates the number of open edges of an occupied node.
  formula: 'F_0(x) = \sum_k p_k q_k [1 + (x - 1) \tau_k]^k'
  check: generating_function
  given: {name: f0, model: correlated}
  equations: [15]
- id: eq17-inner-sum
  location: Eq. 17, first line
  claim: F₀ is a double sum whose inner sum starts at k = m + 1.
  check: double_sum
  equations: [16, 17]
- id: f0-at-one
  location: After Eq. 17
  claim: F₀(1) is the mean occupation.
  check: occupied_share
  equations: [15]
- id: eq18-open-edges
  location: Eq. 18
  claim: The slope of F₀ at 1 counts open edges of occupied nodes.
  check: mean_open_edges
  equations: [18]
- id: eq19-f1
  location: Eq. 19
  claim: F₁ generates the number of open edges that lead on from the end of a random edge.
  formula: 'F_1(x) = \sum_k \frac{k p_k}{\langle k \rangle} q_k [1 + (x - 1) \tau_k]^{k-1}'
  check: generating_function
  given: {name: f1, model: correlated}
  equations: [19]
- id: eq20-cluster-sizes
  location: Eq. 20
  claim: H₀ generates the size of a random node's cluster.
  formula: 'H_0(x) = 1 - F_0(1) + x F_0(H_1(x))'
  tolerance: &probabilities
    value: 0.001
    reason: A hundredth of the largest probabilities, and above the error of order 1/N.
  check: cluster_size_law
  given: {model: {degrees: "powerlaw:gamma=2.6,cutoff=30", transmission: 0.6}, f: 0.4, largest: 30}
  equations: [20]
- id: eq22-mean-size
  location: Eqs. 21 to 23
  claim: The mean cluster size follows from F₀, F₁ and their slopes.
  formula: '\langle s \rangle = F_0(1) + F_0^\prime(1) F_1(1) / [1 - F_1^\prime(1)]'
  tolerance: cluster
  check: mean_cluster_size
  given: {name: eq22, model: &subcritical {degrees: "poisson:mean=3", transmission: 0.5}, f: 0.6}
  equations: [21, 22, 23]
- id: eq23-slope
  location: Eq. 23
  claim: This is the slope of H₁ at 1.
  formula: 'H_1^\prime(1) = F_1(1) / [1 - F_1^\prime(1)]'
  check: mean_size_by_derivative
  given: {name: eq23, function: h1, model: correlated}
  equations: [23]
- id: eq24-mean-size
  location: Eq. 24
  claim: The mean cluster size is this.
  formula: '\langle s \rangle = F_0(1) + F_0^\prime(1) / [1 - F_1^\prime(1)]'
  tolerance: cluster
  check: mean_cluster_size
  given: {name: eq24, model: *subcritical, f: 0.6}
  equations: [24]
- id: eq25-criterion
  location: Eq. 25
  claim: The general criterion is F₁′(1) ≥ 1, written out.
  check: criterion_is_the_slope_of_f1
  equations: [25]
- id: eq26-from-eq25
  location: Eq. 26
  claim: With one q for all nodes, Eq. 25 gives this threshold.
  formula: 'q_c = \langle k \rangle / \sum_k k (k - 1) p_k \tau_k'
  check: root_of_eq25
  given:
    name: eq26
    model: {degrees: "powerlaw:gamma=2.5,cutoff=30", correlations: "assortative:r=0.4", transmission: "product:delta=0.1"}
  equations: [25, 26]
- id: eq26-correlated
  location: Eq. 26
  claim: Eq. 26 gives the threshold of a correlated graph.
  tolerance: visible
  approximation: true
  check: against_degree_classes
  given:
    name: eq26
    model: &assortative {degrees: "powerlaw:gamma=2.5,cutoff=30", correlations: "assortative:r=0.4", transmission: 0.5}
  equations: [26]
- id: tau-mild
  location: Before Eq. 15
  claim: The effective transmission τ is a very good approximation when the T are alike.
  tolerance: visible
  check: against_degree_classes
  given: {name: eq26, model: {degrees: "powerlaw:gamma=2.2,cutoff=100", transmission: "product:delta=0.02"}}
  equations: [26]
- id: eq27-f0
  location: Eqs. 27, B2, B3
  claim: F₀ of a class generates the numbers of open edges into each class.
  check: generating_function
  given: {name: f0, model: two classes}
  equations: [27, B2, B3]
- id: eq28-f1
  location: Eqs. 28, B4
  claim: F₁ of a class generates the open edges that lead on from a node reached along an edge.
  check: generating_function
  given: {name: f1, model: two classes}
  equations: [28, B4]
- id: eq29-cluster-sizes
  location: Eqs. 29, B5, B6
  claim: The coupled H₀ and H₁ generate the cluster sizes of a graph with classes.
  tolerance: *probabilities
  check: cluster_size_law
  given:
    model:
      classes: [{share: 0.75, degrees: "poisson:mean=3"}, {share: 0.25, degrees: "poisson:mean=9"}]
      mixing: [[0.8, 0.2], [0.2, 0.8]]
      transmission: {kind: between_classes, values: [[0.5, 0.3], [0.3, 0.2]]}
    f: 0.5
    largest: 30
  equations: [29, B5, B6]
- id: eq30-zero
  location: Eq. 30; after Eq. B12
  claim: The giant component appears where det(I − 𝓕) first vanishes.
  check: first_zero_of_the_determinant
  equations: [30]
- id: eq30-sign
  location: Eq. 30
  claim: There is a giant component exactly when det(I − 𝓕) ≤ 0, so the criterion never misjudges.
  formula: '\det [I - \mathcal{F}] \le 0'
  printed: 0
  tolerance: strict
  check: misjudged
  given:
    criterion: eq30
    model:
      classes: [{share: 0.75, degrees: "poisson:mean=3"}, {share: 0.25, degrees: "poisson:mean=9"}]
      mixing: [[0.9, 0.1], [0.1, 0.9]]
  equations: [30]
- id: eq32-matrix
  location: Eqs. 31, 32
  claim: With degrees as classes, 𝓕 has these elements.
  formula: '\mathcal{F}_{ij} = (k_i - 1) q_{k_i} T_{k_i k_j} p(k_j | k_i)'
  check: matrix_of_degree_classes
  equations: [31, 32]
- id: eq33-sign
  location: Eq. 33
  claim: There is a giant component exactly when det(𝓕 − I) ≥ 0, so the criterion never misjudges.
  formula: '\det [\mathcal{F} - I] \ge 0'
  printed: 0
  tolerance: strict
  check: misjudged
  given: {criterion: eq33, model: {degrees: "powerlaw:gamma=2.3,cutoff=30"}, by_degree: true}
  equations: [33]
- id: eq34-sign-at-zero
  location: After Eq. 34
  claim: The determinant is negative at q = 0.
  printed: 0
  relation: below
  tolerance: strict
  check: sign_at_no_occupation
  given: {degrees: 30}
  equations: [34]
- id: eq34-eigenvalue
  location: After Eq. 34
  claim: The threshold of a correlated graph is the inverse of the largest eigenvalue.
  formula: 'q_c = 1 / \Lambda_{\max}'
  tolerance: by eye
  check: threshold
  given: {study: assortativity, model: *assortative}
  equations: [32, 34]
- id: single-class-limit
  location: After Eq. 34
  claim: When all nodes are of one kind, the multi-state theory is that of Section III A.
  check: one_class_twice
  equations: [26, 30]
- id: eq38-from-eq25
  location: Eqs. 35 to 38
  claim: For a factorised T on an uncorrelated graph, Eq. 25 gives this threshold.
  formula: 'q_c = \frac{\langle k \rangle^2}{\langle k (k - 1) \Theta_i \rangle \langle k \Theta_f \rangle}'
  check: root_of_eq25
  given: {name: eq38, model: &product {degrees: "powerlaw:gamma=2.6,cutoff=100", transmission: "product:delta=0.25"}}
  equations: [35, 36, 37, 38]
- id: eq38-threshold
  location: Eq. 38
  claim: Eq. 38 gives the threshold under a factorised T.
  tolerance: visible
  approximation: true
  check: against_degree_classes
  given: {name: eq38, model: *product}
  equations: [38]
- id: eq39-from-eq25
  location: Eq. 39
  claim: For a T that depends on the receiver, Eq. 25 gives this threshold.
  formula: 'q_c = q_c^{\mathrm{hom}} \langle k \rangle / \langle k \Theta_f \rangle'
  check: root_of_eq25
  given:
    name: eq39
    model: &receiver {degrees: "powerlaw:gamma=2.8,cutoff=100", transmission: "saturating:a=0.2,side=receiver"}
  equations: [39]
- id: eq39-threshold
  location: Eq. 39
  claim: Eq. 39 gives the threshold when T depends on the receiver.
  tolerance: visible
  approximation: true
  check: against_degree_classes
  given: {name: eq39, model: *receiver}
  equations: [39]
- id: eq41-from-eq25
  location: Eqs. 40, 41
  claim: For a T that depends on the sender, Eq. 25 gives this threshold.
  formula: 'q_c = \langle k \rangle / \langle k (k - 1) T_k \rangle'
  check: root_of_eq25
  given: {name: eq41, model: &sender {degrees: "powerlaw:gamma=2.8,cutoff=100", transmission: "saturating:a=0.2"}}
  equations: [40, 41]
- id: eq41-threshold
  location: Eq. 41
  claim: Eq. 41 gives the threshold when T depends on the sender, with no approximation.
  check: against_degree_classes
  given: {name: eq41, model: *sender}
  equations: [41]
- id: eq42-bond-threshold
  location: Eq. 42
  claim: With refractory nodes the bond threshold is this.
  formula: 'T_c = \langle k \rangle / \langle k (k - 1) q_k \rangle'
  check: refractory_bond_threshold
  given: {model: {degrees: "powerlaw:gamma=2.3,cutoff=100", occupation: "decaying:alpha=0.3"}}
  equations: [42]
- id: eq43-from-eq25
  location: Eq. 43
  claim: For a uniform T, Eq. 25 gives back Eq. 11.
  formula: 'q_c = 1 / [(\langle k^2 \rangle / \langle k \rangle - 1) T]'
  check: root_of_eq25
  given: {name: eq43, model: {degrees: "powerlaw:gamma=2.3,cutoff=100", transmission: 0.5}}
  equations: [43]
- id: molloy-reed
  location: Before Eq. 43
  claim: At T = 1 the ordinary Molloy–Reed threshold comes back.
  check: formula
  given: {name: eq11, model: {}, vary: {degrees: ["poisson:mean=3", "powerlaw:gamma=2.5,cutoff=1000"]}}
  equations: [11, 43]
