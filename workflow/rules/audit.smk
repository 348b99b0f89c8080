rule check_claims:
    input:
        [PLAN.simulation_files(name) for name in PLAN.audited],
        task=lambda wildcards: PLAN.claims_task(),
    output:
        AUDIT_FILES,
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
        task=lambda wildcards: PLAN.report_task(),
    output:
        report(
            "results/audit/report.html", category="Audit", labels={"page": "claims and findings"}
        ),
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
        PLAN.reference_inputs(),
        task=lambda wildcards: PLAN.task("verify", notice=CONFIG.notice),
    log:
        "logs/verify.log",
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        command("verify") + " && cat {log:q}"


rule reference:
    input:
        PLAN.reference_inputs(),
        task=lambda wildcards: PLAN.task(
            "refresh_reference", files=PLAN.reference_inputs(), notice=CONFIG.notice
        ),
    log:
        "logs/reference.log",
    localrule: True
    conda:
        ENVIRONMENT
    shell:
        command("refresh_reference")
