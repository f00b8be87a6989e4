processes/two-layer-wall:
  "7":
    lambda_1: 1.068 W/(m*K)
    lambda_2: 0.3688 W/(m*K)
    q: 1706 W/m^2
    t_2: 685.7 degC
    t_3: 107.5 degC
processes/tube-length:
  "10":
    Re: 3092
    Nu: 19.68
    alpha: 1711 W/(m^2*K)
    Q: 641.3 W
    l: 0.6819 m
processes/radiation-gap:
  "11":
    eps: 0.5217
    q: 476 W/m^2
processes/steam-heater:
  "11":
    t_s: 148.7 degC
    dt: 81.22 K
processes/rubber-plate:
  "11":
    Bi: 3.714
    Fo: 0.9996
    theta_centre: 0.2588
    t_centre: 48.09 degC
    theta_surface: 0.08236
    t_surface: 26.21 degC
