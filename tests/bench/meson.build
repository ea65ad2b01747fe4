executable('bench-stepper', 'bench-stepper.c', dependencies: trials)
executable('bench-stages', 'bench-stages.c', dependencies: trials)
