rule analyse_network:
    input:
        task=task("analyse_network"),
    output:
        layout.network_files("{name}"),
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
        layout.network_files("{name}"),
        task=task("plot_network"),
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
