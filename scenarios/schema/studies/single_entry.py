from scenarios.schema.studies._sensor_link import SensorLink


class Keys(SensorLink):
    """One emitter on the ground, in the main beam of a sensor."""
