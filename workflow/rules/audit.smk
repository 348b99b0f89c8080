rule check_claims:
    input:
        [PLAN.simulations[name] for name in PLAN.audited],
        task=task("check_claims"),
    output:
        layout.AUDIT_FILES,
    log:
        "logs/check_claims.log",
    benchmark:
        "logs/check_claims.tsv"
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=growing(1500),
        runtime=growing(15),
    shell:
        command("check_claims")


rule build_report:
    input:
        PLAN.reported_files(),
        task=task("build_report"),
    output:
        report(layout.REPORT, category="Audit", labels={"page": "claims and findings"}),
    log:
        "logs/build_report.log",
    localrule: True
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        mem_mb=growing(1000),
        runtime=growing(10),
    shell:
        command("build_report")


# These two have no output, so they run whenever they are asked for.
rule verify:
    input:
        PLAN.reference_files(),
        task=task("verify"),
    log:
        "logs/verify.log",
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        command("verify") + " && cat {log:q}"


rule reference:
    input:
        PLAN.reference_files(),
        task=task("refresh_reference"),
    log:
        "logs/reference.log",
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        command("refresh_reference")
