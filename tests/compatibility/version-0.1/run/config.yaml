format_version: 1
seed: 11
graphs: 4
figures:
  ring:
    model: {degrees: "powerlaw:gamma=2.2,cutoff=20", transmission: "saturating:a=1"}
    sizes: [100, 1000]
    grid: {steps: 40}
extensions: {}
audit: {clusters: {nodes: 1000}, figures: {}}
experiments: {}
networks:
  net: {file: edges.csv, transmission: 0.8}
