"""The CRS of a survey that has none. A GeoPackage without a CRS would reload as degrees."""

LOCAL_GRID_NAME = "Local grid"
# In this older spelling it comes back from a GeoPackage unchanged, so QGIS seeks no transformation.
LOCAL_GRID_WKT = (
    f'LOCAL_CS["{LOCAL_GRID_NAME}",UNIT["metre",1,AUTHORITY["EPSG","9001"]],'
    'AXIS["Easting",EAST],AXIS["Northing",NORTH]]'
)
