cores: all
rerun-incomplete: true # a killed run goes on with the same command
show-failed-logs: true
scheduler: greedy # the solver costs a process for every decision
