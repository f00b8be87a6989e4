heatsupply/superheated-steam:
  '6':
    v: 0.1159 m^3/kg
    h: 3042 kJ/kg
    s: 6.757 kJ/(kg*K)
    u: 2787 kJ/kg
heatsupply/wet-steam:
  '6':
    v: 0.1176 m^3/kg
    h: 2696 kJ/kg
    s: 6.216 kJ/(kg*K)
    u: 2508 kJ/kg
heatsupply/steam-nozzle:
  '33':
    h_1: 2712 kJ/kg
    h_2: 3076 kJ/kg
    q_12: 363.7 kJ/kg
    t_3: 313.8 degC
    h_4: 2102 kJ/kg
    w_4: 1396 m/s
    h_cr: 2927 kJ/kg
    w_cr: 545.7 m/s
    G: 4.679 kg/s
