# A rule for each figure, because their outputs differ.
for figure in filter(PLAN.sweeps, CONFIG.experiments):

    rule:
        name:
            f"estimate_thresholds.{figure}"
        input:
            sweeps=PLAN.sweeps(figure),
        output:
            tables=PLAN.simulations(figure),
            provenance=f"results/simulations/{figure}/provenance.json",
        log:
            f"logs/estimate_thresholds/{figure}.log",
        localrule: True
        conda:
            environment
        threads: 1
        resources:
            mem_mb=growing(1000),
            runtime=growing(10),
        params:
            study=CONFIG.experiments[figure].study.as_dict(),
            seed=SETTINGS.seed,
        shell:
            script("scripts/estimate_thresholds.py")
