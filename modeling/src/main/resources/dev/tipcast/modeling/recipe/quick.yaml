# XGBoost alone, with the features and settings of the default recipe.
# A feature whose field the trips lack is left out, so coordinates serve where there are no zones.
features: [payment_type, vendor_id, rate_code, trip_type, pickup_zone, dropoff_zone, pickup_hour, weekday,
           passenger_count, trip_time_in_secs, trip_distance, speed, pickup_longitude, pickup_latitude,
           dropoff_longitude, dropoff_latitude, direct_distance, fare_amount, fare_per_mile, bill_before_tip,
           surcharge, mta_tax, tolls_amount, improvement_surcharge, congestion_surcharge, airport_fee,
           cbd_congestion_fee]

models:
  - name: xgboost
    task: tipped
    algorithm: xgboost
    settings: {rounds: 150, max_depth: 7, learning_rate: 0.1, min_child_weight: 10, feature_share: 0.5, l2: 10}

  - name: xgboost-reg
    task: tip_amount
    algorithm: xgboost
    settings: {rounds: 150, max_depth: 7, learning_rate: 0.07, min_child_weight: 20, feature_share: 0.5, l2: 10}
