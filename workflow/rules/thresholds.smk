# A rule for each figure, because their outputs differ.
for study in filter(PLAN.batches.get, CONFIG.experiments):

    rule:
        name:
            f"estimate_thresholds.{study}"
        input:
            PLAN.sweeps[study],
            task=PLAN.tasks["estimate_thresholds", study],
        output:
            PLAN.simulations[study],
        log:
            f"logs/estimate_thresholds/{study}.log",
        localrule: True
        conda:
            ENVIRONMENT
        threads: 1
        resources:
            mem_mb=growing(1000),
            runtime=growing(10),
        shell:
            command("estimate_thresholds")
