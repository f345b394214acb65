"""Plans with shop rules or several lines. docs/shop-rules.md says what is proven when."""
