rule compile_kernels:
    input:
        task=task("compile_kernels"),
    output:
        layout.compiled_file("{name}"),
    log:
        "logs/compile_kernels/{name}.log",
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
        task=task("generate_graphs"),
    output:
        temp(layout.graphs_file("{name}", "{batch}")),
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
        layout.graphs_file("{name}", "{batch}"),
        task=task("percolate"),
    output:
        layout.sweeps_file("{name}", "{batch}"),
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
