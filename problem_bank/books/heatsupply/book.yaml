title: [Теплогазопостачання і вентиляція, "Heat and Gas Supply and Ventilation"]
credit:
  uk: Босий та ін. «Теплогазопостачання і вентиляція», ч. I. Кропивницький, 2021
  en: Bosyi et al., “Heat and Gas Supply and Ventilation”, part I, Kropyvnytskyi, 2021
order: 4
