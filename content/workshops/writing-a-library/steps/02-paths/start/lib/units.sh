size_units=(B K M G)
