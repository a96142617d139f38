PRICES = {"net": 12, "pump": 80}


def price_of(name):
    if name not in PRICES:
        raise KeyError(name)
    return PRICES[name]
