heatsupply/parallel-flow-heater: {unsolvable: "1 2 3 4 5 6"}
