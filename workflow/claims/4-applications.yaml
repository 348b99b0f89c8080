# Section IV.
- id: search-measures-reach
  location: Section IV, method
  claim: The largest tree of a depth-first search measures how far a spread gets (the out-component).
  tolerance: size
  check: search_tree
  given: {model: &directed {degrees: "powerlaw:gamma=2.8,cutoff=100", transmission: "saturating:a=0.2"}, component: out}
- id: search-measures-h0
  location: Section IV, method; Eq. 20
  claim: The largest search tree is also the giant component of the theory, 1 − H₀(1). The paper uses one name for both.
  tolerance: size
  check: search_tree
  given: {model: *directed, component: in}
- id: union-find-needs-symmetry
  location: Section IV, method
  claim: Merging trees, as union-find does, gives a wrong size when T is not symmetric.
  printed: 0.005
  relation: above
  tolerance: strict
  check: union_find_excess
  given: {model: *directed}

- id: eq44-from-eq26
  location: Eq. 44
  claim: For the product law, Eq. 26 gives this threshold.
  formula: 'q_c = \frac{\langle k \rangle^2 \kappa^{2 \delta}}{\langle k^{1 + \delta} \rangle [\langle k^{2 + \delta} \rangle - \langle k^{1 + \delta} \rangle]}'
  check: formula
  given:
    name: eq44
    model: &product {degrees: "powerlaw:gamma=2.6,cutoff=100", transmission: "product:delta=0.25"}
    vary: &fig04 {degrees.gamma: [2.2, 2.6], transmission.delta: [0.1, 0.25]}
    against: single_class
  equations: [44]
- id: eq44-threshold
  location: Eq. 44
  claim: Eq. 44 gives the threshold under the product law.
  tolerance: visible
  approximation: true
  check: threshold
  given: {study: fig04, model: *product, route: eq44}
  equations: [44]
- id: fig03-dashed
  location: Fig. 3
  claim: As δ goes to 0, Eq. 44 becomes ordinary site percolation.
  check: formula
  given: {name: eq44, model: *product, vary: {transmission.delta: [0], degrees.gamma: [2.2, 3]}}
  equations: [44]
- id: fig03-reduced
  location: Text on Fig. 3
  claim: The product law lowers f_c.
  printed: 0
  relation: below
  tolerance: strict
  check: change
  given:
    model: *product
    vary: {degrees.gamma: &gammas [2.1, 2.3, 2.5, 2.7, 2.9], degrees.cutoff: [100, 1000]}
    along: {transmission.delta: [0, 0.1, 0.25, 0.5]}
- id: fig03-cutoff
  location: Text on Fig. 3
  claim: A larger cut-off strengthens the effect.
  printed: 1
  relation: above
  tolerance: strict
  check: cutoff_strengthens_product_law
- id: fig04a-delta-0.1
  location: Fig. 4A
  claim: At γ = 2.2 and δ = 0.1 the simulated threshold agrees well with Eq. 44.
  tolerance: by eye
  check: threshold
  given: {study: fig04, model: &mild {degrees: "powerlaw:gamma=2.2,cutoff=100", transmission: "product:delta=0.1"}, route: eq44}
- id: fig04a-delta-0.25
  location: Fig. 4A
  claim: At γ = 2.2 and δ = 0.25 the simulated threshold agrees well with Eq. 44.
  tolerance: by eye
  check: threshold
  given: {study: fig04, model: {degrees: "powerlaw:gamma=2.2,cutoff=100", transmission: "product:delta=0.25"}, route: eq44}
- id: fig04b-above
  location: Fig. 4B
  claim: At γ = 2.6 the simulated threshold lies above Eq. 44.
  relation: above
  tolerance: strict
  check: threshold
  given: {study: fig04, model: {degrees: "powerlaw:gamma=2.6,cutoff=100", transmission: "product:delta=0.1"}, route: eq44}
- id: fig04d-steeper
  location: Fig. 4D
  claim: The curves grow steeper at the threshold as N grows.
  printed: 0
  relation: above
  tolerance: strict
  check: steepening
  given: {model: *mild}
- id: fig04-finite-size
  location: Text on Fig. 4
  claim: The gap to Eq. 44 is an effect of finite size, and very large graphs close it.
  tolerance: by eye
  check: limit
  given: {study: finite_size, model: *product, route: eq44}
  equations: [44]
- id: eq32-product-law
  location: Eqs. 32, 34
  claim: Degrees as classes give the threshold where T is very uneven, as under the product law.
  tolerance: by eye
  check: limit
  given: {study: finite_size, model: *product, route: exact}
  equations: [32]
- id: larger-cutoff-agrees
  location: Text on Fig. 4
  claim: Simulation and Eq. 44 agree a little better at κ = 1000; here at γ = 2.2.
  printed: 0
  relation: below
  tolerance: strict
  check: agreement_at_larger_cutoff
  given: {model: *mild, vary: {transmission.delta: [0.1, 0.25]}}
- id: larger-cutoff-in-the-limit
  location: Text on Fig. 4
  claim: Eq. 44 is closer at κ = 1000 for γ = 2.6 too, where Eq. 32 stands for large graphs.
  printed: 0
  relation: below
  tolerance: strict
  check: error_at_larger_cutoff
  given: {model: *product, vary: {transmission.delta: [0.1, 0.25]}}

- id: eq45-threshold
  location: Eq. 45
  claim: The saturating law on an endless power law has a threshold in zeta functions and polylogarithms.
  check: formula
  given:
    name: eq45
    model: &endless {degrees: powerlaw, transmission: "saturating:a=0.2"}
    vary: {degrees.gamma: [3.1, 3.3], transmission.a: [0.2, 1]}
  equations: [45]
- id: fig05-robust
  location: Fig. 5
  claim: For 2 < γ < 3, f_c is exactly 1.
  printed: 1
  check: exact_threshold
  given: {model: *endless, vary: {degrees.gamma: *gammas}}
- id: fig05-limit
  location: Fig. 5
  claim: At large a the curves soon reach ordinary percolation; we ask it of a = 5.
  printed: 0
  tolerance: visible
  check: change
  given:
    model: *endless
    vary: {degrees.gamma: [3.1, 3.2, 3.3, 3.4]}
    along: {transmission: ["saturating:a=5", 1]}
    report: widest
- id: natural-cutoff
  location: Before Eq. 46
  claim: The largest degree of a power law grows as N^(1/(γ − 1)).
  check: natural_cutoff
  given: {gamma: 2.5}
- id: eq46-threshold
  location: Eqs. 46, 47
  claim: With an exponential cut-off the threshold is a ratio of polylogarithms.
  check: formula
  given:
    name: eq46
    model: {degrees: "powerlaw:exp_cutoff=100", transmission: saturating}
    vary: {degrees.gamma: [2.4, 2.8], transmission.a: [0.2, 1]}
  equations: [46, 47]
- id: fig06a-below-one
  location: Fig. 6A
  claim: A cut-off brings f_c below 1 for 2 < γ < 3.
  printed: 0.999
  relation: below
  tolerance: strict
  check: largest_threshold
  given: {model: *directed, vary: {degrees.gamma: *gammas, degrees.cutoff: [100, 1000], transmission.a: [0.2, 1]}}
- id: fig06a-slow-saturation
  location: After Eq. 47
  claim: A slow saturation lowers f_c.
  printed: 0
  relation: below
  tolerance: strict
  check: change
  given: {model: *directed, vary: {degrees.gamma: *gammas}, along: {transmission.a: [1, 0.2]}}
- id: exponential-lower
  location: After Eq. 47
  claim: An exponential cut-off gives a lower f_c than truncation, throughout 2 < γ < 3.
  printed: 0
  relation: below
  tolerance: strict
  check: exponential_against_truncated
  given: {gammas: [2.05, 2.1, 2.2, 2.3, 2.5, 2.7, 2.9]}
- id: exponential-lower-simulated
  location: After Eq. 47
  claim: An exponential cut-off gives a lower f_c at the exponents that the paper simulates.
  printed: 0
  relation: below
  tolerance: strict
  check: exponential_against_truncated
  given: {gammas: [2.4, 2.8]}
- id: fig06b-agrees
  location: Fig. 6B
  claim: At γ = 2.4 the simulated thresholds agree well with Eq. 46.
  tolerance: by eye
  check: agreement
  given: {study: fig06, model: *directed, vary: {degrees.gamma: [2.4], transmission.a: [0.2, 1]}, route: eq46}
- id: fig06c-arrow
  location: Fig. 6C
  claim: Eq. 46 gives the threshold of the simulated, truncated graphs.
  tolerance: visible
  check: formula
  given: {name: eq46, model: *directed}
  equations: [46]
- id: fig06c-predicted
  location: Text on Fig. 6C
  claim: At γ = 2.8 and a = 0.2 theory puts f_c near 0.6.
  printed: 0.6
  tolerance: one decimal
  check: exact_threshold
  given: {model: *directed, route: eq46}
- id: fig06c-simulated
  location: Text on Fig. 6C
  claim: At γ = 2.8 and a = 0.2 the simulated threshold is at least 0.7.
  printed: 0.7
  relation: above
  tolerance: visible
  check: threshold
  given: {study: fig06, model: *directed}
- id: rare-hubs
  location: Text on Fig. 6
  claim: A node has the largest degree with a probability of order 1/N.
  printed: 0
  tolerance: {value: 1, reason: An order of magnitude.}
  check: nodes_at_the_cutoff
  given: {gamma: 2.8, kappa: 100, nodes: 1e5}

- id: eq48-threshold
  location: Eq. 48
  claim: The saturating law on an Erdős–Rényi graph has this threshold.
  formula: 'q_c = 1 / \{ z [1 - \exp (z (e^{-a/z} - 1) - 2a/z)] \}'
  check: formula
  given:
    name: eq48
    model: &poisson {degrees: "poisson:mean=10", transmission: saturating}
    vary: &fig07 {degrees.mean: [5, 10, 20], transmission.a: [0.2, 1, 5]}
  equations: [48]
- id: fig07a-sparse
  location: Fig. 7A
  claim: Sparser graphs are less robust.
  printed: 0
  relation: below
  tolerance: strict
  check: change
  given: {model: *poisson, vary: {transmission.a: [0.2, 1, 5]}, along: {degrees.mean: [20, 10, 5, 2]}}
- id: fig07-slow-saturation
  location: Before Eq. 48
  claim: A slow saturation weakens an Erdős–Rényi graph greatly; we ask for 0.1 in f_c.
  printed: -0.1
  relation: below
  tolerance: strict
  check: change
  given: {model: *poisson, vary: {degrees.mean: [5, 10, 20]}, along: {transmission: [1, "saturating:a=0.2"]}}
- id: fig07c-agrees
  location: Fig. 7C
  claim: The simulated thresholds agree well with Eq. 48.
  tolerance: by eye
  check: agreement
  given: {study: fig07, model: *poisson, vary: *fig07, route: eq48}
  equations: [48]

- id: fast-decay
  location: Before Eq. 49
  claim: If T falls as 1/k or faster, no degree law percolates, so the spectral radius stays below 1.
  printed: 1
  relation: below
  tolerance: strict
  check: growth_under_fast_decay
- id: eq49-threshold
  location: Eq. 49
  claim: The decaying law on an endless power law has this threshold.
  formula: 'q_c = \frac{\zeta(\gamma - 1)}{\zeta(\gamma + \alpha - 2) - \zeta(\gamma + \alpha - 1)}'
  check: formula
  given:
    name: eq49
    model: &decaying {degrees: powerlaw, transmission: "decaying:alpha=0.5"}
    vary: {degrees.gamma: [2.8, 2.6, 2.3], transmission.alpha: [0.25, 0.5, 0.75]}
  equations: [49]
- id: fig08a-finite
  location: Fig. 8A
  claim: Each of the three α brings f_c below 1 somewhere in 2 < γ < 3.
  printed: 0.99
  relation: below
  tolerance: strict
  check: largest_threshold
  given: {model: *decaying, vary: {degrees.gamma: [2.9], transmission.alpha: [0.25, 0.5, 0.75]}}
- id: fig08a-persists
  location: Text on Fig. 8A
  claim: Below γ = 2.5 a giant component survives a fairly large α; we ask it of 0.75.
  printed: 0.01
  relation: above
  tolerance: strict
  check: exact_threshold
  given: {model: *decaying, vary: {degrees.gamma: [2.1, 2.3, 2.49], transmission.alpha: [0.75]}}
- id: fig08b-cutoff
  location: Text on Fig. 8B
  claim: A cut-off lowers f_c.
  printed: 0
  relation: below
  tolerance: strict
  check: change
  given:
    model: *decaying
    vary: {degrees.gamma: [2.3, 2.6], transmission.alpha: [0.1, 0.4, 0.7]}
    along: {degrees.cutoff: [null, 100]}
- id: fig08b-agrees
  location: Fig. 8B
  claim: The lines of Eq. 41 give the thresholds of the simulated graphs.
  tolerance: by eye
  check: agreement
  given:
    study: fig08
    model: {degrees: "powerlaw:cutoff=100", transmission: decaying}
    vary: {degrees.gamma: [2.3, 2.6], transmission.alpha: [0.1, 0.25, 0.4, 0.55]}
    route: eq41
  equations: [41]
- id: read-off-larger
  location: Text on Fig. 8B
  claim: Thresholds read off finite power-law graphs always exceed those of infinite ones.
  printed: 0
  relation: above
  tolerance: strict
  check: read_off_excess
  given:
    cases:
      - {study: fig04, model: *product, vary: *fig04}
      - {study: fig06, model: *directed, vary: {degrees.gamma: [2.4, 2.8], transmission.a: [0.2, 1]}}
      - study: fig09
        model: &heavy {degrees: "powerlaw:gamma=2.3,cutoff=100"}
        vary: &fig09
          transmission: ["random:low=0,high=0.5", "random:low=0,high=1", "random:low=0.5,high=1", "random:low=1,high=1"]
- id: read-off-power-laws-only
  location: Text on Fig. 8B
  claim: The excess of read-off thresholds seems peculiar to power laws, so Erdős–Rényi graphs should not show it.
  printed: 0
  relation: below
  tolerance: visible
  check: read_off_excess
  given:
    cases:
      - {study: fig09, model: &homogeneous {degrees: "poisson:mean=10"}, vary: *fig09}

- &fig09a
  id: fig09a-0.25
  location: Fig. 9A
  claim: With ⟨k⟩ = 10 and ⟨T⟩ = 0.25, f_c is 0.6.
  printed: 0.6
  tolerance: one decimal
  check: exact_threshold
  given: {model: {<<: *homogeneous, transmission: 0.25}}
  equations: [43]
- <<: *fig09a
  id: fig09a-0.5
  claim: With ⟨T⟩ = 0.5, f_c is 0.8.
  printed: 0.8
  given: {model: {<<: *homogeneous, transmission: 0.5}}
- <<: *fig09a
  id: fig09a-0.75
  claim: With ⟨T⟩ = 0.75, f_c is 0.867.
  printed: 0.867
  tolerance: three decimals
  given: {model: {<<: *homogeneous, transmission: 0.75}}
- <<: *fig09a
  id: fig09a-1
  claim: With ⟨T⟩ = 1, f_c is 0.9.
  printed: 0.9
  given: {model: *homogeneous}
- id: fig09a-agrees
  location: Fig. 9A
  claim: Simulation bears these four values out.
  tolerance: by eye
  check: agreement
  given: {study: fig09, model: *homogeneous, vary: *fig09, route: eq43}
  equations: [43]
- &fig09b
  id: fig09b-0.25
  location: Fig. 9B
  claim: With γ = 2.3, κ = 100 and ⟨T⟩ = 0.25, f_c is 0.613.
  printed: 0.613
  tolerance: three decimals
  check: exact_threshold
  given: {model: {<<: *heavy, transmission: 0.25}}
  equations: [43]
- <<: *fig09b
  id: fig09b-0.5
  claim: With ⟨T⟩ = 0.5, f_c is 0.80.
  printed: 0.80
  tolerance: two decimals
  given: {model: {<<: *heavy, transmission: 0.5}}
- <<: *fig09b
  id: fig09b-0.75
  claim: With ⟨T⟩ = 0.75, f_c is 0.871.
  printed: 0.871
  given: {model: {<<: *heavy, transmission: 0.75}}
- <<: *fig09b
  id: fig09b-1
  claim: With ⟨T⟩ = 1, f_c is 0.9.
  printed: 0.9
  tolerance: one decimal
  given: {model: *heavy}
- id: fig09b-agrees
  location: Fig. 9B
  claim: Simulation agrees with these four values.
  tolerance: by eye
  check: agreement
  given: {study: fig09, model: *heavy, vary: *fig09, route: eq43}
  equations: [43]
