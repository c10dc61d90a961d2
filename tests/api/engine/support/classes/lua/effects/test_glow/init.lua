EFFECT.Base = "test_glow_base"
EFFECT.Strength = 3
