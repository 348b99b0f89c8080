rule analyse_network:
    input:
        data=data_files,
    output:
        tables=layout.answer_files("{name}", "network"),
        provenance="results/{name}/provenance.json",
    log:
        "logs/analyse_network/{name}.log",
    benchmark:
        "logs/analyse_network/{name}.tsv"
    wildcard_constraints:
        name=one_of(SETTINGS.networks),
    conda:
        environment
    threads: SETTINGS.threads
    resources:
        mem_mb=growing(4000),
        runtime=growing(30),
    params:
        settings=lambda wildcards: CONFIG.questions[wildcards.name].as_dict(),
    shell:
        script("scripts/analyse_network.py")


rule analyse_outbreak:
    input:
        data=data_files,
    output:
        tables=layout.answer_files("{name}", "outbreak"),
        provenance="results/{name}/provenance.json",
    log:
        "logs/analyse_outbreak/{name}.log",
    benchmark:
        "logs/analyse_outbreak/{name}.tsv"
    wildcard_constraints:
        name=one_of(SETTINGS.outbreaks),
    conda:
        environment
    threads: SETTINGS.threads
    resources:
        mem_mb=growing(4000),
        runtime=growing(30),
    params:
        settings=lambda wildcards: CONFIG.questions[wildcards.name].as_dict(),
    shell:
        script("scripts/analyse_outbreak.py")


rule analyse_protection:
    input:
        data=data_files,
    output:
        tables=layout.answer_files("{name}", "protect"),
        provenance="results/{name}/provenance.json",
    log:
        "logs/analyse_protection/{name}.log",
    benchmark:
        "logs/analyse_protection/{name}.tsv"
    wildcard_constraints:
        name=one_of(SETTINGS.protections),
    conda:
        environment
    threads: SETTINGS.threads
    resources:
        mem_mb=growing(4000),
        runtime=growing(30),
    params:
        settings=lambda wildcards: CONFIG.questions[wildcards.name].as_dict(),
    shell:
        script("scripts/analyse_protection.py")


rule plot_network:
    input:
        tables=lambda wildcards: layout.answer_files(
            wildcards.name, CONFIG.questions[wildcards.name].question
        ),
    output:
        pdf="figures/{name}.pdf",
        png=report("figures/{name}.png", category="Networks", labels={"network": "{name}"}),
        page="results/{name}/report.html",
        provenance="figures/provenance/{name}.json",
    log:
        "logs/plot_network/{name}.log",
    wildcard_constraints:
        name=one_of(CONFIG.questions),
    localrule: True
    conda:
        environment
    threads: 1
    resources:
        mem_mb=growing(1000),
        runtime=growing(10),
    params:
        notice=lambda wildcards: CONFIG.notice if wildcards.name in SETTINGS.networks else "",
    shell:
        script("scripts/plot_network.py")
