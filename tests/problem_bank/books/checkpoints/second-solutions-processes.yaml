# Solved by a model from the sheets alone, with the books' property tables or CoolProp.
# Problem, variant, then each key's value and unit.
processes/two-layer-wall:
  '15':
    lambda_1: 1.027 W/(m*K)
    lambda_2: 0.3896 W/(m*K)
    q: 934.9 W/m^2
    t_2: 872.2 degC
    t_3: 92.33 degC
    t_mean_1: 1086 degC
    error_1: 4.246 %
    t_mean_2: 482.3 degC
    error_2: 7.822 %
