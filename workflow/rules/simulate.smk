rule compile_kernels:
    input:
        task=lambda wildcards: PLAN.task(
            "compile_kernels", directed=wildcards.kind == "directed", done=f"work/cache/{wildcards.kind}.done"
        ),
    output:
        "work/cache/{kind}.done",
    log:
        "logs/compile_kernels/{kind}.log",
    localrule: True
    priority: 30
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
    # On a cluster a batch is generated and percolated in one submission.
    group:
        "batch"
    priority: 10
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
    group:
        "batch"
    # Before more graphs are made, so that few are on disk at a time.
    priority: 1000
    conda:
        ENVIRONMENT
    threads: CONFIG.settings.threads
    resources:
        mem_mb=batch_memory,
        runtime=batch_minutes,
    shell:
        command("percolate")
