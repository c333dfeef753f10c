"""Figure sets as short scripts on geofig's public interface. `python -m gallery` builds them."""
