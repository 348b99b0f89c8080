rule compile_kernels:
    output:
        done=layout.compiled_file("{kind,(un)?directed}", PLAN.engine),
    log:
        "logs/compile_kernels/{kind}.log",
    priority: 30
    localrule: True
    conda:
        environment
    threads: 1
    resources:
        mem_mb=growing(1000),
        runtime=growing(10),
    params:
        kind="{kind}",
    shell:
        script("scripts/compile_kernels.py")


# Generates a batch of graphs and sweeps each. {batch} is a fingerprint of its settings and code.
rule percolate:
    input:
        compiled=compiled_for,
    output:
        sweeps="work/sweeps/{name}/{batch}.npz",
    log:
        "logs/percolate/{name}/{batch}.log",
    benchmark:
        "logs/percolate/{name}/{batch}.tsv"
    wildcard_constraints:
        name=one_of(CONFIG.experiments),
    priority: 20
    conda:
        environment
    threads: SETTINGS.threads
    resources:
        mem_mb=batch_memory,
        runtime=batch_minutes,
    params:
        batch=lambda wildcards: batch_of(wildcards).as_dict(),  # seed, models, sizes and grid
    shell:
        script("scripts/percolate.py")


# The same graphs as files, for those who ask: snakemake fig07.graphs
rule generate_graphs:
    input:
        compiled=compiled_for,
    output:
        graphs="results/{name}/graphs/{batch}.npz",
    log:
        "logs/generate_graphs/{name}/{batch}.log",
    wildcard_constraints:
        name=one_of(CONFIG.experiments),
    conda:
        environment
    threads: 1
    resources:
        mem_mb=batch_memory,
        runtime=batch_minutes,
    params:
        batch=lambda wildcards: batch_of(wildcards).as_dict(),
    shell:
        script("scripts/generate_graphs.py")
