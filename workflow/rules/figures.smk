for figure in filter(PLAN.tables.get, CONFIG.experiments):

    rule:
        name:
            f"build_tables.{figure}"
        input:
            PLAN.simulations[figure],
            task=PLAN.tasks["build_tables", figure],
        output:
            PLAN.tables[figure],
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
        lambda wildcards: PLAN.tables[wildcards.name],
        task=task("plot_figure"),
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
        caption=caption,
    shell:
        command("plot_figure")
