hook.Run("Included", "inner")
