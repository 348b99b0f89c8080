"""From config files to tasks for a workflow engine. Nothing here imports one."""
