executable('bench-stepper', 'bench-stepper.c', dependencies: trials)
