heatsupply/pipe-loss:
  "7":
    R: 335.8 Pa/m
    dp: 181.3 kPa
heatsupply/pipe-size:
  "6":
    d_min: 150.5 mm
heatsupply/counterflow-heater:
  "6":
    Q: 3951 kW
    t_hot_out: 39.42 degC
    dt: 18.52 K
    F: 355.5 m^2
heatsupply/parallel-flow-heater:
  "10":
    Q: 7332 kW
    t_hot_out: 120 degC
    dt: 70.81 K
    F: 172.6 m^2
heatsupply/wall-coefficient:
  "5":
    k: 1070 W/(m^2*K)
heatsupply/envelope-resistance:
  "7":
    R: 0.903 m^2*K/W
heatsupply/envelope-insulation:
  "8":
    R: 0.8554 m^2*K/W
    delta: 133.9 mm
heatsupply/insulation-inside:
  "6":
    q: 15.65 W/m^2
    t_12: -14.8 degC
    t_23: -10.58 degC
heatsupply/insulation-outside:
  "6":
    q: 15.65 W/m^2
    t_12: 13.66 degC
    t_23: 17.88 degC
