rule check_claims:
    input:
        simulations=[file for name in PLAN.audited for file in PLAN.simulations(name)],
    output:
        tables=layout.AUDIT_FILES,
        provenance="results/audit/provenance.json",
    log:
        "logs/check_claims.log",
    benchmark:
        "logs/check_claims.tsv"
    priority: 10
    conda:
        environment
    threads: 1
    resources:
        mem_mb=growing(1500),
        runtime=growing(15),
    params:
        seed=SETTINGS.seed,
        scale=fixed(SETTINGS.scale),
        nodes=max(100, SETTINGS.audit.clusters.nodes // CONFIG.shrink.divide_nodes),
        graphs=CONFIG.shrink.graphs(SETTINGS.graphs),
    shell:
        script("scripts/check_claims.py")


rule build_report:
    input:
        files=PLAN.reported_files(),
    output:
        page=report(layout.REPORT, category="Audit", labels={"page": "claims and findings"}),
        provenance="results/audit/report.provenance.json",
    log:
        "logs/build_report.log",
    localrule: True
    conda:
        environment
    threads: 1
    resources:
        mem_mb=growing(1000),
        runtime=growing(10),
    params:
        figures=fixed(PLAN.reported_figures()),
        config=CONFIG.stated_for_report(),
        notice=fixed(CONFIG.notice),
        revision=REVISION,
    shell:
        script("scripts/build_report.py")


# These two have no output, so they run whenever they are asked for.
rule verify:
    input:
        files=PLAN.reference_files(),
    log:
        "logs/verify.log",
    localrule: True
    conda:
        environment
    params:
        reference=fixed(str(HOME / "results" / "reference")),
        notice=fixed(CONFIG.notice),
    shell:
        script("scripts/verify.py") + " && cat {log:q}"


rule reference:
    input:
        files=PLAN.reference_files(),
    log:
        "logs/reference.log",
    localrule: True
    conda:
        environment
    params:
        notice=fixed(CONFIG.notice),
    shell:
        script("scripts/refresh_reference.py")
