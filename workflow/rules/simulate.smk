rule compile_kernels:
    input:
        task=lambda wildcards: PLAN.task(
            "compile_kernels",
            directed=wildcards.kind == "directed",
            done=f"work/compiled/{wildcards.kind}",
        ),
    output:
        "work/compiled/{kind}",
    log:
        "logs/compile_kernels/{kind}.log",
    priority: 30
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=growing(1000),
        runtime=growing(10),
    shell:
        command("compile_kernels")


rule generate_graphs:
    input:
        kernels_for,
        task=batch_task("generate_graphs"),
    output:
        temp(batch_files("{name}", "{batch}")["graphs"]),
    log:
        "logs/generate_graphs/{name}/{batch}.log",
    benchmark:
        "logs/generate_graphs/{name}/{batch}.tsv"
    priority: 10
    # On a cluster a batch is generated and percolated in one submission.
    group:
        "batch"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=batch_memory,
        runtime=batch_minutes,
    shell:
        command("generate_graphs")


rule percolate:
    input:
        batch_files("{name}", "{batch}")["graphs"],
        task=batch_task("percolate"),
    output:
        batch_files("{name}", "{batch}")["sweeps"],
    log:
        "logs/percolate/{name}/{batch}.log",
    benchmark:
        "logs/percolate/{name}/{batch}.tsv"
    # Before more graphs are made, so that few are on disk at a time.
    priority: 1000
    group:
        "batch"
    conda:
        ENVIRONMENT
    threads: CONFIG.settings.threads
    resources:
        mem_mb=batch_memory,
        runtime=batch_minutes,
    shell:
        command("percolate")
