# XGBoost on every feature, beside a linear model, a forest and boosted trees from MLlib for each task.
# A feature whose field the trips lack is left out, so coordinates serve where there are no zones.
features: [payment_type, vendor_id, rate_code, trip_type, pickup_zone, dropoff_zone, pickup_hour, weekday,
           passenger_count, trip_time_in_secs, trip_distance, speed, pickup_longitude, pickup_latitude,
           dropoff_longitude, dropoff_latitude, direct_distance, fare_amount, fare_per_mile, bill, surcharge,
           mta_tax, tolls_amount, improvement_surcharge, congestion_surcharge, airport_fee, cbd_congestion_fee,
           implied_congestion, route_tip_rate, route_tip_share, route_tip, route_hour_tip_rate,
           route_hour_tip_share, route_distance_tip_rate, route_distance_tip_share, route_all_tip_rate, route_bill]

# Of very many trips, fit on only as many as improve the validation figures.
grow_sample: true

# The mean tip is the probability of a tip times the mean of a tip that is left, so the two agree.
hurdle: true

models:
  - name: xgboost
    task: tipped
    algorithm: xgboost
    settings: {rounds: 120, warm_up_rounds: 2, early_stopping_rounds: 15, max_depth: 7, learning_rate: 0.1,
               min_child_weight: 10, feature_share: 0.5, l2: 10, cash_share: 0.1, learn_missing: false}

  - name: xgboost-reg
    task: tip_amount
    algorithm: xgboost
    settings: {rounds: 60, early_stopping_rounds: 10, max_depth: 7, learning_rate: 0.1, min_child_weight: 20,
               feature_share: 0.5, l2: 10, learn_missing: false}

  # MLlib's trees slow down with every feature and category, so its models get a shorter list, and a sample.
  - name: gbt
    task: tipped
    algorithm: gbt
    features: &short [payment_type, vendor_id, rate_code, traffic_time_bin, pickup_hour, weekday, passenger_count,
                      trip_time_in_secs, trip_distance, fare_amount, bill, congestion_surcharge]
    settings: {iterations: 10, max_depth: 5, learning_rate: 0.3, max_trips: 50000}

  - name: gbt-reg
    task: tip_amount
    algorithm: gbt
    features: *short
    settings: {iterations: 10, max_depth: 5, learning_rate: 0.2, min_rows_per_node: 20, max_trips: 50000}

  - name: forest
    task: tipped
    algorithm: forest
    features: *short
    settings: {trees: 15, max_depth: 8, max_trips: 80000}

  - name: forest-reg
    task: tip_amount
    algorithm: forest
    features: *short
    settings: {trees: 15, max_depth: 9, min_rows_per_node: 5, max_trips: 80000}

  - name: logistic
    task: tipped
    algorithm: logistic
    features: *short
    settings: {iterations: 25, reg_param: 0.001, max_trips: 80000}

  - name: linear
    task: tip_amount
    algorithm: linear
    features: *short
    settings: {reg_param: 0.001, elastic_net: 0.5, max_trips: 80000}

# These answer in the best models' place when a caller knows only some of the fields.
partial_trips:
  tipped:
    algorithm: xgboost
    settings: {rounds: 50, warm_up_rounds: 2, max_depth: 7, learning_rate: 0.2, min_child_weight: 10,
               max_trips: 300000, feature_share: 0.5, l2: 10, cash_share: 0.1, learn_missing: false, loss_history: false}
  tip_amount:
    algorithm: xgboost
    settings: {rounds: 40, early_stopping_rounds: 0, max_depth: 7, learning_rate: 0.2, min_child_weight: 50,
               feature_share: 0.5, l2: 10, learn_missing: false, loss_history: false}
