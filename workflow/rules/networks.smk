rule analyse_network:
    input:
        task=lambda wildcards: PLAN.network_task(wildcards.name),
    output:
        network_files("{name}"),
    log:
        "logs/analyse_network/{name}.log",
    benchmark:
        "logs/analyse_network/{name}.tsv"
    wildcard_constraints:
        name=one_of(CONFIG.networks),
    conda:
        ENVIRONMENT
    threads: CONFIG.settings.threads
    resources:
        mem_mb=growing(4000),
        runtime=growing(30),
    shell:
        command("analyse_network")


rule plot_network:
    input:
        network_files("{name}"),
        task=lambda wildcards: PLAN.network_plot_task(wildcards.name),
    output:
        "figures/{name}.pdf",
        report("figures/{name}.png", category="Networks", labels={"network": "{name}"}),
    log:
        "logs/plot_network/{name}.log",
    wildcard_constraints:
        name=one_of(CONFIG.networks),
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        command("plot_network")
