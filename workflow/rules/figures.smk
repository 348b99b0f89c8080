for figure in filter(PLAN.table_files, CONFIG.experiments):

    rule:
        name:
            f"build_tables.{figure}"
        input:
            PLAN.simulation_files(figure),
            task=lambda wildcards, figure=figure: PLAN.tables_task(figure),
        output:
            PLAN.table_files(figure),
        log:
            f"logs/build_tables/{figure}.log",
        localrule: True
        conda:
            ENVIRONMENT
        threads: 1
        resources:
            mem_mb=growing(1000),
            runtime=growing(10),
        shell:
            command("build_tables")


rule plot_figure:
    input:
        lambda wildcards: PLAN.table_files(wildcards.name),
        task=lambda wildcards: PLAN.plot_task(wildcards.name),
    output:
        "figures/{name}.pdf",
        report(
            "figures/{name}.png",
            caption="../report/figure.rst",
            category="Figures",
            labels={"figure": "{name}"},
        ),
    log:
        "logs/plot_figure/{name}.log",
    wildcard_constraints:
        name=one_of(CONFIG.experiments),
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=growing(1000),
        runtime=growing(10),
    params:
        caption=lambda wildcards: PLAN.caption(wildcards.name),
    shell:
        command("plot_figure")
